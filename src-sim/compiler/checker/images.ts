/** Packs the constant parts of an initialiser into words. */
import { WORD_BYTES } from '../../isa/architecture'
import { bitsOf, wordsOf } from '../types/numbers'
import { isArithmetic, isNative, isScalar } from '../types/types'
import { constantImage, staticNumber, staticValue } from './constants'
import type { Expression, Image, InitializerPart, StaticValue } from '../tree'
import { sizeOf, WORD_BITS } from '../types/layout'

/**
 * False when the part's value is not known before the program runs. `readsConstants` lets it come
 * from a compound literal or a const variable.
 */
export function addToImage(image: Image, part: InitializerPart, readsConstants: boolean): boolean {
  const { value, type, bits } = part
  if (!value) {
    clearPart(image, part)
    return true
  }
  const source = readsConstants || type.kind === 'array' ? imageBehind(value) : undefined
  if (!isScalar(type)) {
    if (!source) return false
    clearPart(image, part)
    copyIntoPart(image, part, source)
    return true
  }
  if (isArithmetic(type) && !isNative(type)) {
    const number = staticNumber(value, readsConstants)
    if (number !== undefined) writeNumber(image, part, bitsOf(number, type))
    return number !== undefined
  }
  const known = staticValue(value, readsConstants)
  if (!known || (known.global && bits)) return false
  writePart(image, part, known)
  return true
}

function imageBehind(value: Expression): Image | undefined {
  while (value.kind === 'convert') value = value.operand
  return constantImage(value)
}

function writePart(image: Image, part: InitializerPart, value: StaticValue): void {
  const { offset, type, bits } = part
  if (value.global) image.set(offset / WORD_BYTES, value)
  else writeBits(image, offset, bits?.shift ?? 0, bits?.width ?? 8 * sizeOf(type), value.offset)
}

/** The part may reach into a second word. */
function writeNumber(image: Image, { offset, type, bits }: InitializerPart, value: bigint): void {
  const { shift, width } = bits ?? { shift: 0, width: 8 * sizeOf(type) }
  const inFirst = Math.min(width, WORD_BITS - shift)
  writeBits(image, offset, shift, inFirst, wordsOf(value)[0])
  if (inFirst === width) return
  writeBits(image, offset + WORD_BYTES, 0, width - inFirst, wordsOf(value >> BigInt(inFirst))[0])
}

function clearPart(image: Image, part: InitializerPart): void {
  const { offset, type, bits } = part
  if (bits) return writeNumber(image, part, 0n)
  const end = offset + sizeOf(type)
  const [first, last] = [offset, end - 1].map((byte) => Math.floor(byte / WORD_BYTES))
  const count = last - first + 1
  const indices =
    count < image.size
      ? Array.from({ length: count }, (_, index) => first + index)
      : [...image.keys()]
  for (const index of indices) {
    const [from, to] = [
      Math.max(offset, index * WORD_BYTES),
      Math.min(end, (index + 1) * WORD_BYTES),
    ]
    if (from < to) writeBits(image, from, 0, 8 * (to - from), 0)
  }
}

function lowBits(width: number): number {
  return -1 >>> (WORD_BITS - width)
}

function writeBits(image: Image, byte: number, shift: number, width: number, value: number): void {
  const index = Math.floor(byte / WORD_BYTES)
  const position = 8 * (byte % WORD_BYTES) + shift
  const mask = lowBits(width) << position
  const word = ((image.get(index)?.offset ?? 0) & ~mask) | ((value << position) & mask)
  if (word === 0) image.delete(index)
  else image.set(index, { offset: word })
}

/** Copies the first contents of another object, such as a string, into a part. */
function copyIntoPart(image: Image, { offset, type }: InitializerPart, from: Image): void {
  const size = sizeOf(type)
  for (const [index, word] of from) {
    const start = index * WORD_BYTES
    const isWhole = offset % WORD_BYTES === 0 && start + WORD_BYTES <= size
    if (word.global || isWhole) image.set((offset + start) / WORD_BYTES, word)
    else {
      for (let byte = 0; byte < WORD_BYTES && start + byte < size; byte++) {
        writeBits(image, offset + start + byte, 0, 8, word.offset >> (8 * byte))
      }
    }
  }
}

/** Of a string's characters, each `unitBytes` wide. */
export function imageOfUnits(units: number[], unitBytes: number): Image {
  const image: Image = new Map()
  const unitsPerWord = WORD_BYTES / unitBytes
  for (let start = 0; start < units.length; start += unitsPerWord) {
    const word = units
      .slice(start, start + unitsPerWord)
      .reduce(
        (sum, unit, index) => sum | ((unit & lowBits(8 * unitBytes)) << (8 * unitBytes * index)),
        0,
      )
    if (word !== 0) image.set(start / unitsPerWord, { offset: word })
  }
  return image
}
