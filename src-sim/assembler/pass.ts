/** One walk through a unit's statements, expanding macros and emitting bytes. */
import { WORD_BYTES } from '../isa/architecture'
import { LIBRARY_PREFIX } from '../source/files'
import { grouped, hex } from '../source/format'
import type { ByteRange } from './contract'
import { Definitions } from './definitions'
import { Dialect } from './dialect'
import { Evaluator } from './evaluator'
import { InstructionChecks, type MacroRole } from './instruction-checks'
import * as limits from './limits'
import { Macros, wrongOperandCount, type Definition, type Frame } from './macros'
import { IMAGE_TOO_LARGE, Output } from './output'
import { LimitExceeded, Problems } from './problems'
import { Settings } from './settings'
import type { SourceFiles } from './source-files'
import { KERNEL_SEGMENT, type Symbols } from './symbols'
import type { Call, Expression, ParsedFile, Statement } from './syntax'

export class Pass {
  readonly problems = new Problems()
  readonly macros = new Macros()
  readonly settings = new Settings(this.problems)
  readonly checks = new InstructionChecks(this.problems)
  readonly output: Output
  readonly evaluator: Evaluator
  readonly definitions: Definitions
  readonly segments: (ByteRange & { name: string })[]
  readonly dialect = new Dialect()
  private readonly openFiles: string[] = []
  private readonly libraryFilesRead = new Set<string>()
  private stepLimit = 0

  constructor(
    private readonly files: SourceFiles,
    private readonly symbols: Symbols,
    origin: number,
  ) {
    // The first pass only finds the labels, and its spans would be thrown away.
    this.output = new Output(origin, symbols.pass > 1)
    this.evaluator = new Evaluator(symbols, this.macros, this.output, this.problems)
    this.definitions = new Definitions(symbols, this.problems)
    this.segments = [{ name: KERNEL_SEGMENT, start: origin, end: origin }]
  }

  file({ path, statements }: ParsedFile): void {
    const { evaluator } = this
    if (path.startsWith(LIBRARY_PREFIX)) this.libraryFilesRead.add(path)
    this.openFiles.push(path)
    for (const statement of statements) {
      this.problems.begin(statement.at)
      evaluator.label = undefined
      this.stepLimit = Math.min(
        evaluator.steps + limits.MAX_STEPS_PER_STATEMENT,
        limits.MAX_STEPS_PER_PASS,
      )
      this.statement(statement, undefined)
    }
    this.openFiles.pop()
  }

  /** Ends the last segment, and tells the kernel its bounds if the program has segments. */
  closeSegment(more = false): void {
    const segment = this.segments[this.segments.length - 1]
    segment.end = this.output.end
    if (more || this.segments.length > 1) {
      this.defineForKernel(`${segment.name}_bounds`, segment.end - segment.start)
    }
  }

  defineForKernel(name: string, value: number): void {
    this.symbols.define(name, 'constant', value, undefined, this.symbols.kernel)
  }

  private statement(statement: Statement, frame: Frame | undefined): void {
    const { evaluator, output } = this
    if (++evaluator.steps > this.stepLimit) throw new LimitExceeded(tooManySteps(evaluator.steps))
    switch (statement.kind) {
      case 'byte':
        return this.byte(statement.value, frame)
      case 'call':
        return this.call(statement, frame)
      case 'align':
        return this.align(
          statement.boundary ? evaluator.value(statement.boundary, frame) : WORD_BYTES,
        )
      case 'label':
        return this.definitions.label(statement.name, output.dot, statement.at, frame)
      case 'assign': {
        const value = evaluator.value(statement.value, frame)
        return this.definitions.symbol(statement.name, value, statement.at, frame)
      }
      case 'macro':
        this.dialect.noteDefinition(statement)
        return this.macros.define(statement)
      case 'origin':
        return this.moveDot(statement.value, frame)
      case 'string':
        return this.string(statement.text, statement.terminated)
      case 'include':
        if (frame) return this.problems.error('.include cannot be used in a macro.', statement.at)
        return this.include(statement.path, statement.at.file)
      case 'segment':
        return this.segment(statement.name)
      default:
        // These keep what they are given, so each is charged as many steps.
        evaluator.steps += 100 * (statement.kind === 'verify' ? 1 + statement.words.length : 1)
        return this.settings.apply(statement, output.address, (value) =>
          evaluator.value(value, frame),
        )
    }
  }

  private byte(expression: Expression, frame: Frame | undefined): void {
    const { problems } = this
    if (expression.kind === 'name' && !this.symbols.find(expression.name)) {
      const definition = this.macros.find(expression.name, 0)
      if (definition && (definition.macro.bare || this.files.isClassic(expression.at.file))) {
        return this.expand(definition, [], frame)
      }
    }
    const value = this.evaluator.value(expression, frame) | 0
    if (value > 0xff || value < -0x80) {
      problems.badValue(
        this.files.isClassic(problems.statement.file) ? 'warning' : 'error',
        `A bare value is one byte, and ${grouped(value)} does not fit. For a word, write LONG(…).`,
      )
    }
    this.output.emit(value, problems.statement, frame?.code ?? false)
  }

  private call(call: Call, frame: Frame | undefined): void {
    const { operands } = call
    const definition = this.macros.find(call.name, operands.length)
    if (!definition) {
      const overloads = this.macros.named(call.name)
      if (overloads.length === 0) this.evaluator.undefinedMacro(call)
      else this.problems.error(() => wrongOperandCount(call, overloads), call.at)
    }
    const values = new Array<number>(operands.length)
    for (let index = 0; index < operands.length; index++) {
      values[index] = this.evaluator.value(operands[index], frame)
    }
    this.evaluator.steps += operands.length >> 2
    if (definition) this.expand(definition, values, frame)
  }

  private expand({ macro, role }: Definition, values: number[], caller: Frame | undefined): void {
    const depth = (caller?.depth ?? 0) + 1
    if (depth > limits.MAX_MACRO_DEPTH) throw new LimitExceeded(tooDeep(caller))
    const code = role !== 'other' || (caller?.code ?? false)
    const frame: Frame = {
      macro,
      values,
      caller,
      depth,
      code,
      symbols: undefined,
      labels: undefined,
    }
    if (macro.labels.length > 0 && !macro.setsGlobals) {
      frame.labels = this.symbols.nextLocalTable()
      this.evaluator.steps += 100
    }
    if (role !== 'other') this.checkOperands(role, frame)
    for (const statement of macro.body) this.statement(statement, frame)
    if (role !== 'other') this.dialect.noteExpansion(macro, role, this.output.lastByte() ?? 0)
  }

  private checkOperands(role: MacroRole, { values, caller }: Frame): void {
    const { checks } = this
    if (role === 'BETABR') checks.branch(values[3], this.output.dot)
    if (role !== 'betaop' && role !== 'betaopc') return
    checks.register(values[1])
    checks.register(values[3])
    if (role === 'betaop') checks.register(values[2])
    else if (caller?.macro.name !== 'BETABR') checks.literal(values[2], this.evaluator.label)
    this.evaluator.label = undefined
  }

  private align(boundary: number): void {
    if (boundary === 0) this.problems.badValue('error', '.align needs a number greater than 0.')
    else if (!this.output.align(boundary)) this.problems.badValue('error', IMAGE_TOO_LARGE)
  }

  private moveDot(expression: Expression, frame: Frame | undefined): void {
    const { output, problems } = this
    const { address, dot } = output
    const target = this.evaluator.value(expression, frame)
    if (expression.kind === 'name') this.definitions.noteOrigin(expression.name)
    const mayGoBack = target >= output.origin && this.files.isClassic(problems.statement.file)
    if (target < dot && !mayGoBack) {
      const message = `This moves '.' back from ${hex(dot)} to ${hex(target)}, over what is already there.`
      problems.badValue('error', message)
    } else if (!output.moveTo(target)) problems.badValue('error', IMAGE_TOO_LARGE)
    else if (expression.kind === 'chain' && expression.first.kind === 'dot') {
      output.attribute(address, problems.statement, false)
    }
  }

  private string(text: string, terminated: boolean): void {
    const { output, problems } = this
    const wide = /[^\0-\xFF]/u.exec(text)?.[0]
    if (wide) problems.badValue('warning', `'${wide}' does not fit in a byte, and is cut to one.`)
    this.evaluator.steps += text.length
    for (let index = 0; index < text.length; index++) {
      output.emit(text.charCodeAt(index), problems.statement, false)
    }
    if (!terminated) return
    do output.emit(0, problems.statement, false)
    while (output.dot % WORD_BYTES !== 0)
  }

  private include(written: string, includer: string): void {
    const file = this.files.include(written, includer)
    this.evaluator.steps += 100
    if ('problem' in file) {
      this.evaluator.namesAreMissing = true
      return this.problems.error(file.problem)
    }
    if (file.warning) this.problems.badValue('warning', file.warning)
    if (this.openFiles.includes(file.path)) {
      const cycle = [...this.openFiles.slice(this.openFiles.indexOf(file.path)), file.path]
      this.problems.error(`These files include each other in a cycle: ${cycle.join(' → ')}.`)
    } else if (this.openFiles.length > limits.MAX_INCLUDE_DEPTH) {
      throw new LimitExceeded(`Includes are nested more than ${limits.MAX_INCLUDE_DEPTH} deep.`)
    } else if (!this.libraryFilesRead.has(file.path)) {
      this.evaluator.steps += file.stepsToRead
      this.file(file)
    }
  }

  private segment(name: string): void {
    this.evaluator.steps += this.segments.length
    if (name === KERNEL_SEGMENT && this.segments.length === 1) return
    if (name === KERNEL_SEGMENT) {
      return this.problems.error(`There is already a segment named ${name}.`)
    }
    if (this.segments.length > limits.MAX_SEGMENTS) {
      const limit = grouped(limits.MAX_SEGMENTS)
      throw new LimitExceeded(`This is past the limit of ${limit} segments in a program.`)
    }
    if (this.segments.some((segment) => segment.name === name)) {
      const message =
        `There is already a segment named ${name}. This does not continue it: as in BSim it starts ` +
        `again at 0, and ${name}_base and ${name}_bounds mean the last of that name.`
      this.problems.badValue('warning', message)
    }
    this.align(WORD_BYTES)
    this.closeSegment(true)
    this.output.startSegment()
    const start = this.output.address
    this.segments.push({ name, start, end: start })
    this.defineForKernel(`${name}_base`, start)
    this.symbols.enterSegment(name)
  }
}

function tooManySteps(steps: number): string {
  return steps > limits.MAX_STEPS_PER_PASS
    ? 'The program is too large: with its macros and includes it takes more than ' +
        `${grouped(limits.MAX_STEPS_PER_PASS)} steps to assemble, at about 30 for an instruction.`
    : `Runaway expansion: the macros here take more than ${grouped(limits.MAX_STEPS_PER_STATEMENT)} steps.`
}

function tooDeep(innermost: Frame | undefined): string {
  const seen = new Set<Frame['macro']>()
  for (let frame = innermost; frame; frame = frame.caller) {
    if (seen.has(frame.macro)) {
      return `Runaway macro expansion: ${frame.macro.name} calls itself without end.`
    }
    seen.add(frame.macro)
  }
  return `Macro calls are nested more than ${limits.MAX_MACRO_DEPTH} deep.`
}
