import { SP, WORD_BYTES } from '../../isa/architecture'
import type { AssemblyPlace } from '../debug-info'
import type { Block, Expression, Global, Loop, Statement } from '../tree'
import { isWide, type Local } from '../types/types'
import { initialize } from './assignments'
import { branchOn } from './conditions'
import { copy } from './copying'
import { inFrame, type Emitter } from './emitter'
import { discard, evaluate, evaluateInto } from './expressions'
import { ARGUMENTS_END, RESULT, WIDE_RESULT } from './frame'
import { mark, verbatim } from './listing'
import { resultOf } from './operands'
import { evaluatePairInto } from './pairs'
import { placeOf, placeOfLocal } from './places'
import { dispatch } from './switches'

const RESULT_ADDRESS = { ...inFrame(ARGUMENTS_END - WORD_BYTES), note: 'where the result goes' }

export function generate(code: Emitter, statement: Statement): void {
  if (statement.kind === 'label') return code.label(code.labelOf(statement.target))
  if ('lines' in statement && hasCodeFirst(statement)) code.quote(statement.lines)
  code.frame.scoped(() => {
    switch (statement.kind) {
      case 'block':
        blockContents(code, statement)
        return releaseArrays(code, firstArrayOf(statement))
      case 'expression':
        return discard(code, statement.expression)
      case 'declare':
        return statement.initializer && initialize(code, statement.variable, statement.initializer)
      case 'allocate':
        return allocate(code, statement.variable, statement.bytes)
      case 'if':
        return ifStatement(code, statement)
      case 'loop':
        return loop(code, statement)
      case 'switch': {
        const end = code.labels()('end')
        dispatch(code, statement, end)
        enclosed(code, statement.body, { ...code.exits, break: end })
        return code.label(end)
      }
      case 'return':
        if (statement.value) result(code, statement.value)
        return code.branch(code.returnLabel)
      case 'goto':
        releaseArrays(code, statement.releases)
        return code.branch(code.labelOf(statement.target))
      case 'asm':
        for (const line of verbatim(statement.text, code.origin)) code.lines.push(line)
        return
      default:
        releaseArrays(code, statement.releases)
        return code.branch(code.exits[statement.kind] ?? code.returnLabel)
    }
  })
}

function hasCodeFirst(statement: Statement): boolean {
  if (statement.kind === 'loop') return statement.testsFirst
  return statement.kind !== 'declare' || statement.initializer !== undefined
}

export function blockContents(code: Emitter, { statements, variables }: Block): void {
  for (const variable of variables) if (variable.kind === 'local') code.frame.homeOf(variable)
  const start = mark(code.lines)
  const starts = new Map<Local | Global, AssemblyPlace>()
  for (const statement of statements) {
    if (statement.kind === 'declare') starts.set(statement.variable, mark(code.lines))
    generate(code, statement)
    if (statement.kind === 'allocate') starts.set(statement.variable, mark(code.lines))
  }
  // The function's outermost variables can still be seen on its closing brace.
  const end = variables === code.owner.definition?.body.variables ? code.bodyEnd : mark(code.lines)
  for (const variable of variables) {
    const storage =
      variable.kind === 'local' ? code.frame.homeOf(variable) : code.unit.storageOf(variable)
    if (!variable.name) {
      if (storage.kind === 'frame') code.unit.types.frameOffsets.set(variable, storage.offset)
      continue
    }
    const scope = { start: starts.get(variable) ?? start, end }
    code.locals.push({ ...code.unit.describe(variable, storage), scope })
  }
}

/** The array starts where the stack ended, so its address is also what SP goes back to. */
function allocate(code: Emitter, variable: Local, bytes: Expression): void {
  const size = evaluate(code, bytes)
  const place = placeOfLocal(code, variable)
  code.storeWord(SP, place, place.note)
  const words = resultOf(code, [size], undefined)
  code.withConstant('ADD', size, WORD_BYTES - 1, words)
  code.withConstant('AND', words, -WORD_BYTES, words)
  code.emit('ADD', [SP, words, SP])
  code.frame.release(words)
}

export function firstArrayOf({ statements }: Block): Local | undefined {
  return statements.find((statement) => statement.kind === 'allocate')?.variable
}

/** Takes a variable-length array off the stack, with all that came after it. */
export function releaseArrays(code: Emitter, oldest: Local | undefined): void {
  if (oldest) code.loadWord(placeOfLocal(code, oldest), SP, `release ${oldest.name}`)
}

function ifStatement(code: Emitter, { branches, otherwise }: Statement & { kind: 'if' }): void {
  const end = code.labels()('endif')
  for (const [index, { lines, condition, body }] of branches.entries()) {
    const isLast = index === branches.length - 1 && !otherwise
    const next = isLast ? end : code.labels()('else')
    code.quote(lines)
    branchOn(code, condition, false, next)
    generate(code, body)
    if (isLast) break
    code.branch(end)
    code.label(next)
  }
  if (otherwise) generate(code, otherwise)
  code.label(end)
}

/** The test comes last, so that each time round takes one branch. */
function loop(code: Emitter, { lines, testsFirst, condition, step, body }: Loop): void {
  const label = code.labels()
  const isEndless = !condition || (condition.kind === 'constant' && condition.value !== 0)
  if (testsFirst && !isEndless) code.branch(label('test'))
  code.label(label('loop'))
  enclosed(code, body, { break: label('end'), continue: label('next') })
  code.label(label('next'))
  code.quote(lines)
  if (step) discard(code, step)
  code.label(label('test'))
  if (condition) branchOn(code, condition, true, label('loop'))
  else code.branch(label('loop'))
  code.label(label('end'))
}

function enclosed(code: Emitter, body: Statement, exits: Emitter['exits']): void {
  const outer = code.exits
  code.exits = exits
  generate(code, body)
  code.exits = outer
}

function result(code: Emitter, value: Expression): void {
  const { type } = code.owner
  if (type.kind !== 'function' || type.returns.kind === 'void') return discard(code, value)
  if (isWide(value.type)) return evaluatePairInto(code, value, WIDE_RESULT)
  if (value.type.kind !== 'record') return evaluateInto(code, value, RESULT)
  const from = placeOf(code, value)
  const base = code.frame.take()
  code.loadWord(RESULT_ADDRESS, base, RESULT_ADDRESS.note)
  copy(code, from, { base, offset: 0, aligned: true }, value.type)
  code.loadWord(RESULT_ADDRESS, RESULT, RESULT_ADDRESS.note)
}
