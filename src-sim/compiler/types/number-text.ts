/** Reads a number as C writes it, and gives it its type. */
import { convertNumber, nearest, type Numeric } from './numbers'
import * as types from './types'
import type { FloatingType, IntegerType } from './types'

export type WrittenNumber =
  { value: Numeric; type: IntegerType | FloatingType; warning?: string } | { error: string }

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)(u?l{0,2}|l{1,2}u)$/i
const DECIMAL = /^(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?([fl]?)$/i
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)([fl]?)$/i
const LOOKS_FLOATING = /^(?:\d*\.|\d+e|0x[\da-f]*[.p])/i
/** In the order in which a number tries them. Each `l` of a suffix passes over two. */
const INTEGER_TYPES = [
  types.INT,
  types.UNSIGNED,
  types.LONG,
  types.UNSIGNED_LONG,
  types.LONG_LONG,
  types.UNSIGNED_LONG_LONG,
]
const FLOATING_TYPES: Record<string, FloatingType> = {
  '': types.DOUBLE,
  f: types.FLOAT,
  l: types.LONG_DOUBLE,
}
/** Past this, any number of up to the lexer's 1,000 digits is 0 or infinite. */
const MAX_EXPONENT = 6000

export function readNumber(text: string): WrittenNumber {
  const [, digits, suffix] = INTEGER.exec(text) ?? []
  if (digits) return integer(text, digits, suffix.toLowerCase())
  if (LOOKS_FLOATING.test(text)) return floating(text)
  if (/^\d+f$/i.test(text)) return { error: `For a float, write ${text.slice(0, -1)}.0f.` }
  return { error: `'${text}' is not a number, and a name cannot start with a digit.` }
}

function integer(text: string, digits: string, suffix: string): WrittenNumber {
  if (/^0\d*[89]/.test(digits)) {
    return { error: `${text} starts with 0, so it is octal, which has no digit 8 or 9.` }
  }
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'))
  const isUnsigned = suffix.includes('u')
  const mayBeUnsigned = isUnsigned || digits.startsWith('0')
  const type = INTEGER_TYPES.slice(2 * (suffix.length - Number(isUnsigned))).find(
    (each) => (each.signed ? !isUnsigned : mayBeUnsigned) && convertNumber(value, each) === value,
  )
  if (type) return { value, type }
  if (value >= 1n << 64n) return { error: `${text} does not fit in 64 bits.` }
  const warning = `${text} is too large for 'long long', so it is unsigned. Put 'u' after it.`
  return { value, type: types.UNSIGNED_LONG_LONG, warning }
}

function floating(text: string): WrittenNumber {
  const isHexadecimal = /^0x/i.test(text)
  const match = (isHexadecimal ? HEXADECIMAL : DECIMAL).exec(text)
  if (!match) {
    const example = isHexadecimal ? '0x1.8p3' : '1.5, 2e-3 or 0.5f'
    return { error: `'${text}' is not a number. A floating one is written like ${example}.` }
  }
  const [, whole, fraction, written = '0', suffix] = match
  const type = FLOATING_TYPES[suffix.toLowerCase()]
  const digits = BigInt((isHexadecimal ? '0x' : '') + whole + fraction)
  const exponent = Number(written) - fraction.length * (isHexadecimal ? 4 : 1)
  const scale = (isHexadecimal ? 2n : 10n) ** BigInt(Math.min(Math.abs(exponent), MAX_EXPONENT))
  const [over, under] = exponent < 0 ? [digits, scale] : [digits * scale, 1n]
  const value = digits === 0n ? 0 : nearest(over, under, type.size)
  if (digits === 0n || (value > 0 && value < Infinity)) return { value, type }
  const [how, outcome] = value === 0 ? ['small', '0'] : ['large', 'infinity']
  return {
    value,
    type,
    warning: `${text} is too ${how} for '${type.name}', and becomes ${outcome}.`,
  }
}
