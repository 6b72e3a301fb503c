/**
 * What a field expects, which settles the digits that could be decimal or hexadecimal. The window
 * prints a word as eight hex digits, and an address as any number of them.
 */
export type NumberKind = 'count' | 'word' | 'address'

const HEX_DIGITS = /^[\da-f]+$/i
const PREFIXED = /^0(?:x[\da-f]+|b[01]+)$/i
const DECIMAL = /^(?:(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const WORD_DIGITS = 8

/**
 * A number in any form that the window prints, or undefined: `-42`, `20,000`, `1e6`, `0x2A`, `0b101`,
 * and hexadecimal without its `0x`, as in `35C8` and `00000010`.
 */
export function readNumber(text: string, kind: NumberKind = 'count'): number | undefined {
  const [, sign, digits] = /^([-+−]?)(.*)$/s.exec(text.replace(/[\s_]/g, '')) ?? []
  const size = unsigned(digits, sign ? 'count' : kind)
  if (size === undefined || !Number.isFinite(size)) return undefined
  return sign === '-' || sign === '−' ? 0 - size : size
}

function unsigned(digits: string, kind: NumberKind): number | undefined {
  const hex = HEX_DIGITS.test(digits) ? parseInt(digits, 16) : undefined
  const isExpected = kind === 'address' || (kind === 'word' && digits.length === WORD_DIGITS)
  if (hex !== undefined && (isExpected || /^0\d/.test(digits))) return hex
  if (PREFIXED.test(digits) || DECIMAL.test(digits)) return Number(digits.replaceAll(',', ''))
  return hex
}
