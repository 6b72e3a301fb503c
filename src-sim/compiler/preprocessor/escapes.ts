/** The values in a character constant or a string literal. */

export interface DecodedLiteral {
  /** It has the prefix L, u or U. */
  wide: boolean
  /** UTF-8 bytes, or code points when wide. There is no terminator. */
  units: number[]
  /** The first thing wrong with it, as a message. */
  error?: string
}

const SIMPLE_ESCAPES = new Map(
  Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27 }),
)
const PIECE =
  /\\([0-7]{1,3})|\\x([\da-fA-F]*)|\\u([\da-fA-F]{4})|\\U([\da-fA-F]{8})|\\(.)|[^\\]{1,4096}|./gsu
const LAST_CODE_POINT = 0x10ffff

/**
 * `spelled` has its prefix and quotes. A string joined to a wide one is decoded as `wide`, and
 * one joined to any other adds to its `units`.
 */
export function decodeLiteral(
  spelled: string,
  wide = /^[LuU]['"]/.test(spelled),
  units: number[] = [],
): DecodedLiteral {
  const literal: DecodedLiteral = { wide, units }
  const addCharacter = (code: number): void => {
    if (wide || code < 0x80) literal.units.push(code)
    else literal.units.push(...utf8(code))
  }
  const body = spelled.slice(spelled.search(/['"]/) + 1, -1)
  for (const [piece, octal, hex, short, long, other] of body.matchAll(PIECE)) {
    const universal = short ?? long
    if (hex === '') literal.error ??= 'The escape \\x needs hexadecimal digits after it.'
    else if (octal ?? hex) {
      const value = octal ? parseInt(octal, 8) : parseInt(hex ?? '', 16)
      const largest = wide ? 0xffffffff : 0xff
      if (value > largest) literal.error ??= `The escape ${piece} is too large for a character.`
      literal.units.push(Math.min(value, largest))
    } else if (universal) {
      const code = parseInt(universal, 16)
      if (code > LAST_CODE_POINT) literal.error ??= `The escape ${piece} names no character.`
      else addCharacter(code)
    } else if (other === 'u' || other === 'U') {
      literal.error ??= `The escape ${piece} needs ${other === 'u' ? 4 : 8} hexadecimal digits after it.`
    } else if (other) addCharacter(SIMPLE_ESCAPES.get(other) ?? other.codePointAt(0) ?? 0)
    else for (const character of piece) addCharacter(character.codePointAt(0) ?? 0)
  }
  return literal
}

function utf8(code: number): number[] {
  const tail = (shift: number): number => 0x80 | ((code >> shift) & 0x3f)
  if (code < 0x800) return [0xc0 | (code >> 6), tail(0)]
  if (code < 0x10000) return [0xe0 | (code >> 12), tail(6), tail(0)]
  return [0xf0 | (code >> 18), tail(12), tail(6), tail(0)]
}

/** Text as a C string literal. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`
}
