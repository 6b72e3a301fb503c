/** Numbers, characters and strings. */
import type { SourceLocation } from '../../source/diagnostic'
import { constant, constantOf, invalid, wrap } from '../checker/constants'
import { imageOfUnits } from '../checker/images'
import { decodeLiteral } from '../preprocessor/escapes'
import type { Token } from '../preprocessor/token'
import type { Problems } from '../problems'
import type { Expression } from '../tree'
import { readNumber } from '../types/number-text'
import { arrayOf, CHAR, INT, UNSIGNED, UNSIGNED_SHORT, type IntegerType } from '../types/types'
import type { Parser } from './parser'

const WIDE_TYPES: Record<string, IntegerType> = { L: INT, u: UNSIGNED_SHORT, U: UNSIGNED }

/** Most numbers are such, and need no arithmetic on bigints. */
const SMALL_DECIMAL = /^(?:0|[1-9]\d{0,8})$/

export function numberLiteral(problems: Problems, token: Token): Expression {
  if (SMALL_DECIMAL.test(token.text)) return constant(Number(token.text), token)
  const number = readNumber(token.text)
  if ('error' in number) {
    problems.error(token, number.error)
    return invalid(token)
  }
  if (number.warning) problems.warning(token, number.warning)
  return constantOf(number.value, token, number.type)
}

function wideType({ text }: Token): IntegerType | undefined {
  return /^[LuU]['"]/.test(text) ? WIDE_TYPES[text[0]] : undefined
}

export function characterLiteral(problems: Problems, token: Token): Expression {
  const { units, error } = decodeLiteral(token.text)
  const wide = wideType(token)
  if (error) problems.error(token, error)
  else if (units.length === 0) problems.error(token, 'There is no character between these quotes.')
  else if (wide) return constant(units[0], token, wide)
  else if (units.length === 1) return constant(wrap(units[0], CHAR), token)
  else {
    problems.warning(token, 'Single quotes hold one byte. For text, use double quotes.')
    return constant(
      units.reduce((value, unit) => (value << 8) | unit),
      token,
    )
  }
  return invalid(token)
}

/** Strings that stand side by side are one. */
function joinedStrings(parser: Parser): { units: number[]; element: IntegerType } {
  const tokens: Token[] = []
  while (parser.token.kind === 'string') tokens.push(parser.next())
  const wide = tokens.map(wideType).find(Boolean)
  const units: number[] = []
  for (const token of tokens) {
    const { error } = decodeLiteral(token.text, wide !== undefined, units)
    if (error) parser.problems.error(token, error)
  }
  return { units, element: wide ?? CHAR }
}

export function stringLiteral(parser: Parser): Expression {
  const at = parser.token
  const { units, element } = joinedStrings(parser)
  return stringOf(parser, units, at, element)
}

export function stringOf(
  parser: Parser,
  units: number[],
  at: SourceLocation,
  element = CHAR,
): Expression {
  const key = `${element.name} ${units.join()}`
  const variable =
    parser.strings.get(key) ?? parser.literal('string', arrayOf(element, units.length + 1), at)
  variable.image ??= imageOfUnits(units, element.size)
  variable.units = units
  parser.strings.set(key, variable)
  parser.use(variable, at)
  return { kind: 'variable', type: variable.type, at, variable }
}

/** A string that the compiler itself reads, as in `asm("…")`. */
export function stringText(parser: Parser): string {
  if (parser.token.kind !== 'string') parser.expected('a string in double quotes')
  return new TextDecoder().decode(Uint8Array.from(joinedStrings(parser).units))
}
