/** The value after `=` in a declaration, flattened to parts with their offsets. */
import { grouped } from '../../source/format'
import { isInvalid } from '../checker/constants'
import { convertForAssignment } from '../checker/conversions'
import { addToImage } from '../checker/images'
import { MAX_OBJECT_BYTES, MAX_REPEATED_VALUES } from '../limits'
import type { Token } from '../preprocessor/token'
import type { Expression, Global, Image, Initializer, InitializerPart } from '../tree'
import { compatibleUnqualified } from '../types/compatibility'
import { isComplete, sizeOf } from '../types/layout'
import { quoted } from '../types/type-text'
import { arrayOf, hasVariableSize, INVALID, type Local, type Type } from '../types/types'
import { TOO_LARGE } from './declarators'
import { designation, type Repetition } from './designators'
import { assignment } from './expressions'
import { isAggregate, ObjectCursor, type Slot } from './object-cursor'
import type { Parser } from './parser'

/** So many parts are kept before they are handed on. */
const PARTS_PER_BATCH = 1024

/**
 * Completes the variable's type when it is an array without a size. `consume` takes the parts in
 * batches, so that those of a large table are never all held, and leaves none in the result.
 */
export function initializer(
  parser: Parser,
  variable: Local | Global,
  consume?: (parts: InitializerPart[]) => void,
): Initializer {
  const { type, at, name } = variable
  const result: Initializer = { parts: [], overlaps: false }
  const handOn = (): void => {
    const end = result.parts.reduce(
      (most, part) => Math.max(most, part.offset + sizeOf(part.type)),
      0,
    )
    if (Math.max(end, sizeOf(variable.type)) > MAX_OBJECT_BYTES)
      parser.problems.abandon(at, `This ${TOO_LARGE}`)
    consume?.(result.parts.splice(0))
  }
  const whole: Slot = { type, offset: 0 }
  const isLiteral = variable.kind === 'local' ? name === '' : variable.origin === 'literal'
  const reader = new InitializerReader(
    parser,
    result,
    isLiteral ? 'This' : `'${name}'`,
    consume && handOn,
  )
  if (type.kind === 'function' || (type.kind !== 'array' && !isComplete(type))) {
    parser.problems.error(at, `${quoted(type)} has no size here, so it cannot be given a value.`)
    variable.type = whole.type = INVALID
  } else if (hasVariableSize(type)) {
    parser.problems.error(
      at,
      'A variable-length array cannot be given values here. Fill it with a loop or memset, or make its size a constant with #define.',
    )
    variable.type = whole.type = INVALID
  }
  const length = parser.is('{') ? reader.braced(whole) : reader.single(whole, assignment(parser))
  if (type.kind === 'array' && !isComplete(type)) variable.type = arrayOf(type.element, length)

  handOn()
  const spills = result.parts.some(
    (part) => part.offset >= sizeOf(variable.type) && sizeOf(part.type) > 0,
  )
  if (variable.kind === 'local' && type.kind === 'record' && spills) {
    parser.problems.error(
      at,
      'A local variable has no room for the values of a member without a size.',
    )
  }
  return result
}

export function staticInitializer(parser: Parser, variable: Global): void {
  const image: Image = new Map()
  const store = (parts: InitializerPart[]): void => {
    for (const part of parts) {
      if (addToImage(image, part, true) || !part.value || isInvalid(part.value)) continue
      parser.problems.error(
        part.value.at,
        'A global or static variable gets its value before the program runs, so this must be a constant.',
      )
    }
  }
  parser.onBehalfOf(parser.user || variable.origin !== 'literal' ? variable : undefined, () =>
    initializer(parser, variable, store),
  )
  variable.image = image
}

/** The characters of a string that can fill an array of `type`. */
function unitsFor(type: Type, value: Expression): number[] | undefined {
  if (type.kind !== 'array' || type.element.kind !== 'integer') return undefined
  if (value.kind !== 'variable' || value.variable.kind !== 'global') return undefined
  const fits = value.type.kind === 'array' && sizeOf(value.type.element) === type.element.size
  return fits ? value.variable.units : undefined
}

function fills(type: Type, value: Expression): boolean {
  if (!isAggregate(type) || isInvalid(value)) return true
  return type.kind === 'array'
    ? unitsFor(type, value) !== undefined
    : compatibleUnqualified(type, value.type)
}

class InitializerReader {
  /** How many ranges around the reader's place will still repeat the parts. */
  private openRanges = 0

  constructor(
    private readonly parser: Parser,
    private readonly result: Initializer,
    private readonly receiver: string,
    private readonly handOn?: () => void,
  ) {}

  /** Gives the length of an array that a string fills. */
  single(slot: Slot, value: Expression): number {
    const { problems } = this.parser
    const { type } = slot
    const units = unitsFor(type, value)
    if (type.kind !== 'array') {
      this.result.parts.push({
        ...slot,
        value: convertForAssignment(problems, type, value, this.receiver),
      })
    } else if (units) {
      const length = type.length ?? units.length + 1
      if (units.length > length) {
        problems.warning(
          value.at,
          `This string has ${grouped(units.length)} characters, but ${quoted(type)} holds ${grouped(length)}.`,
        )
      }
      if (this.result.overlaps) this.result.parts.push(slot)
      const copied = arrayOf(type.element, Math.min(length, units.length + 1))
      this.result.parts.push({ offset: slot.offset, type: copied, value })
      return length
    } else if (compatibleUnqualified(type, value.type) && isLiteral(value)) {
      this.result.parts.push({ offset: slot.offset, type: value.type, value })
      return sizeOf(value.type) / (sizeOf(type.element) || 1)
    } else if (!isInvalid(value)) {
      problems.error(
        value.at,
        `${this.receiver} is an array, so its values go in braces, as in {1, 2, 3}.`,
      )
    }
    return 1
  }

  /** braced: "{" (designation? (braced | assignment) ","?)* "}". Gives an array's length. */
  braced(whole: Slot): number {
    const { parser, result } = this
    const opening = parser.next()
    const cursor = new ObjectCursor(whole)
    let length = 0
    if (result.overlaps) result.parts.push(whole)
    while (!parser.is('}')) {
      const repetitions = designation(parser, cursor)
      if (repetitions) result.overlaps = true
      const first = result.parts.length
      this.openRanges += repetitions?.length ?? 0
      length = Math.max(
        length,
        parser.nested(() => this.element(whole, cursor, !repetitions && length === 0)),
      )
      for (const repetition of repetitions?.reverse() ?? []) this.repeat(first, repetition, opening)
      this.openRanges -= repetitions?.length ?? 0
      if (this.openRanges === 0 && result.parts.length >= PARTS_PER_BATCH) this.handOn?.()
      if (!parser.accept(',')) break
    }
    if (!parser.is('}') && !parser.is(';') && !parser.atEnd)
      parser.expected("',' between the values")
    parser.close(opening)
    return length
  }

  /** Gives how many of the whole's elements are now in use. */
  private element(whole: Slot, cursor: ObjectCursor, isFirst: boolean): number {
    const { parser } = this
    const at = parser.token
    const value = parser.is('{') ? undefined : assignment(parser)
    if (value && isFirst && unitsFor(whole.type, value)) {
      cursor.finish()
      return this.single(whole, value)
    }
    let slot = cursor.slot()
    while (slot && value && !fills(slot.type, value)) {
      const holdsNothing = sizeOf(slot.type) === 0 && isComplete(slot.type)
      if (!holdsNothing) cursor.enter()
      slot = holdsNothing ? undefined : cursor.slot()
    }
    if (!slot && whole.type.kind !== 'invalid') {
      parser.problems.warning(
        at,
        `${quoted(whole.type)} has no room for this value, so it is left out.`,
      )
    }
    const reader = slot ? this : new InitializerReader(parser, { parts: [], overlaps: false }, '')
    slot ??= { type: INVALID, offset: 0 }
    if (value) reader.single(slot, value)
    else reader.braced(slot)
    return cursor.advance()
  }

  /** The parts from `first` on belong to the last element of a range. Copies them to the rest. */
  private repeat(first: number, { count, stride }: Repetition, at: Token): void {
    const { parser, result } = this
    const parts = result.parts.slice(first)
    parser.repeatedValues += count * Math.max(1, parts.length)
    if (parser.repeatedValues > MAX_REPEATED_VALUES) {
      parser.problems.abandon(
        at,
        `The ranges in this file repeat more than ${grouped(MAX_REPEATED_VALUES)} values.`,
      )
    }
    for (let back = 1; back < count; back++) {
      for (const part of parts) result.parts.push({ ...part, offset: part.offset - back * stride })
    }
  }
}

function isLiteral(value: Expression): boolean {
  return (
    value.kind === 'variable' &&
    value.variable.kind === 'global' &&
    value.variable.origin === 'literal'
  )
}
