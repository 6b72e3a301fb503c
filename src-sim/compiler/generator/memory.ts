/** Loads and stores of any width. The Beta moves only words, so the rest is shifting and masking. */
import { WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import { sizeOf, WORD_BITS } from '../types/layout'
import { isSigned, type Bits, type Type } from '../types/types'
import { fitsLiteral, type Emitter, type Place } from './emitter'
import { isTemporary, type Register } from './frame'

/** The bits that a value takes within its unit of memory. */
export interface Shape extends Bits {
  unitBytes: number
  signed: boolean
}

export function shapeOf(type: Type, bits?: Bits): Shape {
  const unitBytes = sizeOf(type)
  return {
    unitBytes,
    signed: isSigned(type),
    shift: bits?.shift ?? 0,
    width: bits?.width ?? 8 * unitBytes,
  }
}

/** Leaves the bits of `shape` in `to`, extended to a word. `from` is released. */
export function extract(
  code: Emitter,
  from: Register,
  { shift, width, signed }: Omit<Shape, 'unitBytes'>,
  hint?: Register,
): Register {
  if (width === WORD_BITS) return from
  code.frame.release(from)
  const to = code.frame.take(hint)
  const above = WORD_BITS - shift - width
  if (!signed && shift === 0 && fitsLiteral(2 ** width - 1))
    code.withConstant('AND', from, 2 ** width - 1, to)
  else {
    if (above > 0) code.withConstant('SHL', from, above, to)
    code.withConstant(signed ? 'SRA' : 'SHR', above > 0 ? to : from, WORD_BITS - width, to)
  }
  return to
}

/** The word that holds a unit and the unit's first bit in it, if they are known before running. */
function knownPosition(place: Place, { unitBytes }: Shape): [word: Place, bit: number] | undefined {
  if (unitBytes === WORD_BYTES) return [place, 0]
  const byte = place.offset & (WORD_BYTES - 1)
  return place.aligned ? [{ ...place, offset: place.offset - byte }, 8 * byte] : undefined
}

/** A new temporary with 8 times the place's address: shifts count modulo 32, so that is its bit. */
function bitPosition(code: Emitter, place: Place): Register {
  const bit = code.frame.take()
  // Labels are multiples of 4.
  const byte = place.offset & (WORD_BYTES - 1)
  if (byte !== 0) code.withConstant('ADD', place.base, byte, bit)
  code.withConstant('SHL', byte === 0 ? place.base : bit, 3, bit)
  return bit
}

/** Releases the place's base, unless the place is to be `kept` for a store. */
export function load(
  code: Emitter,
  place: Place,
  shape: Shape,
  hint?: Register,
  kept = false,
): Register {
  const { frame } = code
  const known = knownPosition(place, shape)
  const bit = known ? undefined : bitPosition(code, place)
  if (!kept) frame.release(place.base)
  const word = frame.take(shape.width === WORD_BITS ? hint : undefined)
  code.loadWord(known?.[0] ?? place, word, place.note)
  if (bit !== undefined) {
    code.emit('SHR', [word, bit, word])
    frame.release(bit)
  }
  return extract(code, word, { ...shape, shift: shape.shift + (known?.[1] ?? 0) }, hint)
}

/** Releases nothing. Only the low bits of `value` matter. */
export function store(code: Emitter, value: Register, place: Place, shape: Shape): void {
  if (shape.width === WORD_BITS) return code.storeWord(value, place, place.note)
  const { frame } = code
  const [wordPlace, knownBit] = knownPosition(place, shape) ?? [place, undefined]
  const bit = knownBit === undefined ? bitPosition(code, place) : undefined
  const shift = shape.shift + (knownBit ?? 0)
  if (bit !== undefined && shift > 0) code.withConstant('ADD', bit, shift, bit)
  const shifted = (name: string, from: Register, to: Register): Register => {
    if (bit !== undefined) code.emit(name, [from, bit, to])
    else if (shift > 0) code.withConstant(name, from, shift, to)
    else return from
    return to
  }

  // Finds the bits that differ from the new value's, and flips them.
  const [word, flips] = [frame.take(), frame.take()]
  code.loadWord(wordPlace, word)
  code.emit('XOR', [shifted('SHR', word, flips), value, flips])
  code.withConstant('AND', flips, 2 ** shape.width - 1, flips)
  code.emit('XOR', [word, shifted('SHL', flips, flips), word])
  code.storeWord(word, wordPlace, place.note)
  frame.release(word, flips, bit ?? ZERO_REGISTER)
}

/** The place's address, in a temporary that may be changed. Takes over the place's base. */
export function pointerInto(code: Emitter, place: Place): Register {
  const pointer = isTemporary(place.base) ? place.base : code.frame.take()
  code.addressOf(place, pointer)
  return pointer
}
