/** Copies and clears whole structs and arrays. */
import { WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import { alignmentOf, sizeOf } from '../types/layout'
import { UNSIGNED, UNSIGNED_CHAR, UNSIGNED_SHORT, type Type } from '../types/types'
import { moved, type Emitter, type Place } from './emitter'
import { load, pointerInto, shapeOf, store, type Shape } from './memory'

/** Enough for a process's registers, so that a context switch pays for no loop. */
export const MAX_UNROLLED_WORDS = 32
const MAX_UNROLLED_PARTS = 3
const WORD = shapeOf(UNSIGNED)
const BYTE = shapeOf(UNSIGNED_CHAR)

function startsWord({ aligned, offset }: Place): boolean {
  return aligned && offset % WORD_BYTES === 0
}

/** Releases the bases of both places. */
export function copy(code: Emitter, from: Place, to: Place, type: Type): void {
  const bytes = sizeOf(type)
  const alignment = startsWord(from) && startsWord(to) ? WORD_BYTES : alignmentOf(type)
  const unit = [WORD, shapeOf(UNSIGNED_SHORT)].find((each) => each.unitBytes === alignment) ?? BYTE
  const count = Math.floor(bytes / unit.unitBytes)
  const isLong = count > (unit === WORD ? MAX_UNROLLED_WORDS : MAX_UNROLLED_PARTS)
  const [source, target] = [from, to].map((place) =>
    isLong || !code.fits(moved(place, bytes)) ? movable(code, place) : place,
  )
  const copyUnit = (offset: number, shape: Shape): void => {
    const value = load(code, moved(source, offset), shape, undefined, true)
    store(code, value, moved(target, offset), shape)
    code.frame.release(value)
  }

  const whole = count * unit.unitBytes
  if (isLong) repeat(code, [source, target], whole, unit.unitBytes, () => copyUnit(0, unit))
  else for (let offset = 0; offset < whole; offset += unit.unitBytes) copyUnit(offset, unit)
  for (let offset = whole; offset < bytes; offset++) copyUnit(offset - (isLong ? whole : 0), BYTE)
  code.frame.release(source.base, target.base)
}

/** Clears whole words, with a loop. */
export function clear(code: Emitter, place: Place, bytes: number): void {
  const target = movable(code, place)
  repeat(code, [target], bytes, WORD_BYTES, () => code.storeWord(ZERO_REGISTER, target))
  code.frame.release(target.base)
}

function movable(code: Emitter, place: Place): Place {
  return { base: pointerInto(code, place), offset: 0, aligned: startsWord(place) }
}

/** Runs `body` and moves every place on by `step`, until they have moved by `bytes`. */
function repeat(
  code: Emitter,
  places: Place[],
  bytes: number,
  step: number,
  body: () => void,
): void {
  const left = code.frame.take()
  const again = code.labels()('fill')
  if (step < WORD_BYTES) for (const place of places) place.aligned = false
  code.constant({ offset: bytes / step }, left)
  code.label(again)
  body()
  for (const { base } of places) code.withConstant('ADD', base, step, base)
  code.withConstant('SUB', left, 1, left)
  code.branchIf(left, true, again)
  code.frame.release(left)
}
