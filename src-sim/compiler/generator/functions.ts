/** A whole function: its prologue, its body, its one epilogue and its constants. */
import { BP, LP, registerName, SP, WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import type { AssemblyPlace, DebugFunction, DebugVariable } from '../debug-info'
import type { FunctionDefinition, Global } from '../tree'
import { slotBytes } from '../types/layout'
import { isWide } from '../types/types'
import { Emitter, inFrame, TooManyWords } from './emitter'
import { discard } from './expressions'
import { ARGUMENTS_END, Frame, RESULT, WIDE_RESULT } from './frame'
import { comment, keptLabel, mark, type Line } from './listing'
import { load, shapeOf } from './memory'
import { blockContents } from './statements'
import { tidy } from './tidy'
import type { UnitContext } from './unit-context'

export interface GeneratedFunction {
  lines: Line[]
  words: number
  debug: DebugFunction<AssemblyPlace>
}

/** What a branch or an LDR can cross, with room to spare for inline assembly. */
const MAX_WORDS_CROSSED = 30_000

type SavedRegisters = DebugFunction['savedRegisters']

/** Undefined when it takes more than `maxWords`. */
export function generateFunction(
  unit: UnitContext,
  owner: Global,
  definition: FunctionDefinition,
  maxWords: number,
): GeneratedFunction | undefined {
  const attempt = (isHuge: boolean, limit: number): GeneratedFunction | undefined => {
    try {
      const code = new Emitter(unit, owner, new Frame(definition), isHuge, limit)
      return writeFunction(code, definition)
    } catch (error) {
      if (error instanceof TooManyWords) return undefined
      throw error
    }
  }
  const generated = attempt(false, Math.min(maxWords, MAX_WORDS_CROSSED))
  return generated ?? (maxWords > MAX_WORDS_CROSSED ? attempt(true, maxWords) : undefined)
}

function writeFunction(code: Emitter, definition: FunctionDefinition): GeneratedFunction {
  const { unit, owner, frame } = code
  const { heading, closingBrace } = definition

  // The body comes first, because the prologue depends on what it uses.
  code.origin = { file: heading.file, line: heading.line }
  const parameters = receiveParameters(code, definition)
  for (const length of definition.lengths) discard(code, length)
  const body = mark(code.lines)
  blockContents(code, definition.body)
  code.quote(closingBrace)
  if (owner.name === 'main') code.move(ZERO_REGISTER, RESULT)
  code.label(code.returnLabel)
  const returnsPair = owner.type.kind === 'function' && isWide(owner.type.returns)
  const savedRegisters = [...frame.changed]
    .filter((register) => !returnsPair || !WIDE_RESULT.includes(register))
    .sort((a, b) => a - b)
    .map((register, index) => ({ register, offset: frame.bytes + index * WORD_BYTES }))
  const frameBytes = frame.bytes + savedRegisters.length * WORD_BYTES
  const epilogue = mark(code.lines)
  const epilogueIndex = code.lines.length
  leave(
    code,
    savedRegisters,
    frameBytes > 0 || definition.assembly.length > 0 || code.mayLeaveArguments,
  )
  code.lines.splice(epilogueIndex + 1, 0, { kind: 'mark', place: code.bodyEnd })
  const rest = code.lines

  code.lines = [comment('')]
  code.origin = null
  code.quote(heading)
  for (const { name, storage } of [...parameters, ...code.locals]) {
    if (storage.kind === 'register')
      code.lines.push(comment(`${name} is in ${registerName(storage.register)}`))
  }
  code.lines.push(keptLabel(unit.labelOf(owner)))
  const start = mark(code.lines)
  enter(code, savedRegisters, frameBytes)

  const lines = code.lines.concat(rest)
  tidy(lines)
  const end = mark(lines)
  const { name, at } = owner
  const declared = { file: at.file, line: at.line }
  return {
    lines: lines.concat(code.pool),
    words: code.words,
    debug: {
      name,
      declared,
      start,
      body,
      epilogue,
      end,
      savedRegisters,
      parameters,
      locals: code.locals,
    },
  }
}

function receiveParameters(
  code: Emitter,
  { parameters }: FunctionDefinition,
): DebugVariable<AssemblyPlace>[] {
  const { type } = code.owner
  const returnsRecord = type.kind === 'function' && type.returns.kind === 'record'
  let offset = ARGUMENTS_END - (returnsRecord ? WORD_BYTES : 0)
  return parameters.map((parameter) => {
    offset -= slotBytes(parameter.type)
    const home = code.frame.homeOf(parameter, offset)
    if (home.kind === 'register') {
      load(
        code,
        { ...inFrame(offset), note: parameter.name },
        shapeOf(parameter.type),
        home.register,
      )
    }
    return code.unit.describe(parameter, home)
  })
}

function enter(code: Emitter, saved: SavedRegisters, frameBytes: number): void {
  code.emit('PUSH', [LP])
  code.emit('PUSH', [BP])
  code.move(SP, BP)
  code.moveStack('ALLOCATE', frameBytes)
  for (const { register, offset } of saved)
    code.storeWord(register, inFrame(offset), `save the caller's ${registerName(register)}`)
}

function leave(code: Emitter, saved: SavedRegisters, stackHasMoved: boolean): void {
  for (const { register, offset } of saved) code.loadWord(inFrame(offset), register)
  if (stackHasMoved) code.move(BP, SP)
  code.emit('POP', [BP])
  code.emit('POP', [LP])
  code.jump(LP)
}
