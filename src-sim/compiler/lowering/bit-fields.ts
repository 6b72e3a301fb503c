/** A bit-field of type `long long` becomes one or two of type `int`, one for each word it is in. */
import { WORD_BYTES } from '../../isa/architecture'
import { constant } from '../checker/constants'
import { convert } from '../checker/conversions'
import type { Expression, ExpressionOf, InitializerPart } from '../tree'
import { WORD_BITS } from '../types/layout'
import { INT, isSigned, isWide, unqualified, UNSIGNED } from '../types/types'
import { assignment, operation, pinned, sequence, temporaryFor } from './nodes'

export function isWideBitField(object: Expression): object is ExpressionOf<'member'> {
  return object.kind === 'member' && object.field.bits !== undefined && isWide(object.type)
}

interface Piece extends Omit<InitializerPart, 'value'> {
  /** Which of the whole field's bits is its bit 0. */
  position: number
}

function piecesOf({ offset, type, bits }: Omit<InitializerPart, 'value'>): Piece[] {
  const { shift = 0, width = 0 } = bits ?? {}
  const inFirst = Math.min(width, WORD_BITS - shift)
  const top = isSigned(type) ? INT : UNSIGNED
  if (inFirst === width) return [{ offset, type: top, bits, position: 0 }]
  const rest = { shift: 0, width: width - inFirst }
  return [
    { offset, type: UNSIGNED, bits: { shift, width: inFirst }, position: 0 },
    { offset: offset + WORD_BYTES, type: top, bits: rest, position: inFirst },
  ]
}

function memberFor(
  { field, at }: ExpressionOf<'member'>,
  object: Expression,
  piece: Piece,
): Expression {
  const { offset, type, bits } = piece
  return { kind: 'member', type, at, object, field: { ...field, offset, type, bits } }
}

function shareOf(value: Expression, { position, type }: Piece): Expression {
  return convert(operation('>>', value, constant(position, value.at)), type)
}

export function readWideBitField(whole: ExpressionOf<'member'>): Expression {
  const { setUp, object } = pinned(whole.object)
  const shares = piecesOf(whole.field).map((piece) => {
    const share = convert(memberFor(whole, object, piece), unqualified(whole.type))
    return operation('<<', share, constant(piece.position, whole.at))
  })
  return sequence(
    ...setUp,
    shares.reduce((low, high) => operation('|', low, high)),
  )
}

export function writeWideBitField(whole: ExpressionOf<'member'>, value: Expression): Expression {
  const { setUp, object } = pinned(whole.object)
  const held = temporaryFor(value)
  const stores = piecesOf(whole.field).map((piece) =>
    assignment(memberFor(whole, object, piece), shareOf(held, piece)),
  )
  return sequence(assignment(held, value), ...setUp, ...stores, { ...whole, object })
}

/** Leaves any other part as it is. */
export function splitWideBitField(part: InitializerPart): InitializerPart[] {
  const { value, bits, type } = part
  if (!bits || !isWide(type)) return [part]
  if (!value) return piecesOf(part)
  const held = temporaryFor(value)
  return piecesOf(part).map((piece, index) => ({
    ...piece,
    value: shareOf(index === 0 ? assignment(held, value) : held, piece),
  }))
}
