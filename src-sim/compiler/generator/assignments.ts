/** What changes an object: `=`, `+=` and its kin, and a local variable's first value. */
import { WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import { constantOf } from '../checker/constants'
import { addToImage } from '../checker/images'
import type { Expression, ExpressionOf, Image, Initializer, InitializerPart } from '../tree'
import { sizeOf, slotBytes } from '../types/layout'
import { isBool, isNative, isScalar, isWide, type Local, type Type } from '../types/types'
import { operandOf, operate } from './arithmetic'
import { clear, copy, MAX_UNROLLED_WORDS } from './copying'
import { inFrame, moved, type Emitter, type Place } from './emitter'
import { evaluate, evaluateInto } from './expressions'
import type { Pair, Register } from './frame'
import { extract, load, shapeOf, store, type Shape } from './memory'
import { resultOf } from './operands'
import { evaluatePair, storePair } from './pairs'
import { addressOfStatic, placeOf, placeOfLocal, registerOf, shapeOfObject } from './places'

/** A store keeps only the low bits, so a value need not be narrowed first. */
function unnarrowed(value: Expression): Expression {
  const narrows =
    value.kind === 'convert' &&
    !isBool(value.type) &&
    isNative(value.operand.type) &&
    sizeOf(value.operand.type) >= sizeOf(value.type)
  return narrows ? value.operand : value
}

export function assign(
  code: Emitter,
  { target, value, type }: ExpressionOf<'assign'>,
  isUsed: boolean,
): Register {
  const variable = registerOf(code, target)
  if (variable !== undefined) {
    evaluateInto(code, value, variable)
    return variable
  }
  if (!isScalar(type)) return assignWhole(code, target, value, isUsed)
  const result = evaluate(code, unnarrowed(value))
  const [place, shape] = [placeOf(code, target), shapeOfObject(target)]
  store(code, result, place, shape)
  code.frame.release(place.base)
  return isUsed ? extract(code, result, { ...shape, shift: 0 }) : result
}

/** The value of a struct's assignment is the target's address. */
function assignWhole(
  code: Emitter,
  target: Expression,
  value: Expression,
  isUsed: boolean,
): Register {
  const from = placeOf(code, value)
  const to = placeOf(code, target)
  const address = isUsed ? code.frame.take() : ZERO_REGISTER
  if (isUsed) code.addressOf(to, address)
  copy(code, from, to, target.type)
  return address
}

function narrowed(
  code: Emitter,
  value: Register,
  type: Type,
  shape: Shape,
  hint?: Register,
): Register {
  if (!isBool(type)) return extract(code, value, { ...shape, shift: 0 }, hint)
  const to = resultOf(code, [value], hint)
  code.withConstant('CMPEQ', value, 0, to)
  code.withConstant('XOR', to, 1, to)
  return to
}

export function update(
  code: Emitter,
  expression: ExpressionOf<'update'>,
  isUsed: boolean,
): Register {
  const { frame } = code
  const { target, value, type } = expression
  const shape = shapeOfObject(target)
  const operand = operandOf(code, value.right)
  const variable = registerOf(code, target)
  const place = variable === undefined ? placeOf(code, target) : undefined
  const old = place ? load(code, place, shape, undefined, true) : (variable ?? ZERO_REGISTER)
  const kept = isUsed && expression.yieldsOld ? frame.take() : undefined
  if (kept !== undefined) code.move(old, kept)

  let result = operate(code, value, old, operand, variable)
  if (!place || isBool(type) || (isUsed && kept === undefined))
    result = narrowed(code, result, type, shape, variable)
  if (place) {
    store(code, result, place, shape)
    frame.release(place.base)
  }
  if (kept !== undefined) frame.release(result)
  return kept ?? result
}

export function initialize(code: Emitter, variable: Local, { parts, overlaps }: Initializer): void {
  const home = code.frame.homeOf(variable)
  if (isScalar(variable.type)) {
    const value = parts.at(-1)?.value ?? constantOf(0n, variable.at, variable.type)
    if (home.kind === 'register') return evaluateInto(code, value, home.register)
    if (isWide(value.type))
      return storePart(code, placeOfLocal(code, variable), { offset: 0, type: value.type, value })
    const result = evaluate(code, value)
    code.storeWord(result, inFrame(home.offset), variable.name)
    return code.frame.release(result)
  }

  // Constant parts are stored a word at a time. Where parts overlap, only the last may count.
  const place = placeOfLocal(code, variable)
  const image: Image = new Map()
  const computed: InitializerPart[] = []
  let computedEnd = 0
  for (const part of parts) {
    const mustWait = overlaps && part.offset < computedEnd
    if (!mustWait && !isLongString(part) && addToImage(image, part, false)) continue
    computed.push(part)
    computedEnd = Math.max(computedEnd, part.offset + sizeOf(part.type))
  }
  storeImage(code, place, slotBytes(variable.type), image, computed)
  for (const part of computed) storePart(code, moved(place, part.offset), part)
}

function isLongString({ type, value }: InitializerPart): boolean {
  return (
    value !== undefined && type.kind === 'array' && sizeOf(type) > MAX_UNROLLED_WORDS * WORD_BYTES
  )
}

/** Leaves out the words that `later` parts will fill. */
function storeImage(
  code: Emitter,
  place: Place,
  bytes: number,
  image: Image,
  later: InitializerPart[],
): void {
  const [first] = later
  if (first?.value && sizeOf(first.type) === bytes && !first.bits && image.size === 0) return
  const filled = new Set(
    later
      .filter(({ type, bits }) => isScalar(type) && !bits && sizeOf(type) === WORD_BYTES)
      .map(({ offset }) => offset / WORD_BYTES),
  )
  const words = bytes / WORD_BYTES
  const loops = words - image.size - filled.size > MAX_UNROLLED_WORDS
  if (loops) clear(code, place, bytes)
  for (const index of loops ? image.keys() : Array(words).keys()) {
    if (filled.has(index)) continue
    const word = image.get(index)
    const register = word ? code.frame.take() : ZERO_REGISTER
    if (word) code.constant(addressOfStatic(code, word), register)
    code.storeWord(register, moved(place, index * WORD_BYTES), place.note)
    code.frame.release(register)
  }
}

function storePart(code: Emitter, place: Place, { type, bits, value }: InitializerPart): void {
  if (isWide(type)) {
    const pair: Pair = value ? evaluatePair(code, value) : [ZERO_REGISTER, ZERO_REGISTER]
    storePair(code, pair, place)
    code.frame.release(...pair)
  } else if (isScalar(type)) {
    const result = value ? evaluate(code, unnarrowed(value)) : ZERO_REGISTER
    store(code, result, place, shapeOf(type, bits))
    code.frame.release(result)
  } else if (value) copy(code, placeOf(code, value), place, type)
  else {
    const zeros = inFrame(code.frame.reserve(slotBytes(type)))
    storeImage(code, zeros, slotBytes(type), new Map(), [])
    copy(code, zeros, place, type)
  }
}
