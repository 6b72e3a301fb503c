/**
 * What a console shows for the 16-bit codes that WRCHAR wrote. C writes text as the bytes of UTF-8, and
 * a BSim program writes a whole character at once. So bytes that form UTF-8 are that character, and
 * any other code is itself.
 */

/** A signed char arrives sign-extended, so 0xFF80 to 0xFFFF count as bytes too. */
function byteIn(low: number, high = low): string {
  const range = (sign: number): string =>
    `${String.fromCharCode(sign | low)}-${String.fromCharCode(sign | high)}`
  return `[${range(0)}${range(0xff00)}]`
}

const MORE = byteIn(0x80, 0xbf)
/** The first two bytes of a longer sequence rule out overlong forms and surrogates (RFC 3629). */
const START_OF_3 = [
  byteIn(0xe0) + byteIn(0xa0, 0xbf),
  byteIn(0xe1, 0xec) + MORE,
  byteIn(0xed) + byteIn(0x80, 0x9f),
  byteIn(0xee, 0xef) + MORE,
].join('|')
const START_OF_4 = [
  byteIn(0xf0) + byteIn(0x90, 0xbf),
  byteIn(0xf1, 0xf3) + MORE,
  byteIn(0xf4) + byteIn(0x80, 0x8f),
].join('|')
const SEQUENCE = new RegExp(
  `(?:${byteIn(0xc2, 0xdf)}|${START_OF_3}|(?:${START_OF_4})${MORE})${MORE}`,
  'g',
)
const UNFINISHED = new RegExp(
  `(?:${byteIn(0xc2, 0xf4)}|${START_OF_3}|(?:${START_OF_4})${MORE}?|[\uD800-\uDBFF])$`,
)
const REST_OF_CHARACTER = new RegExp(`^(?:${MORE}{1,3}|[\uDC00-\uDFFF])`)

/** `codes` has one UTF-16 unit for each WRCHAR. */
export function consoleText(codes: string): string {
  return codes.replace(SEQUENCE, (bytes) => {
    let point = bytes.charCodeAt(0) & (0x7f >> bytes.length)
    for (let at = 1; at < bytes.length; at++) point = (point << 6) | (bytes.charCodeAt(at) & 0x3f)
    return String.fromCodePoint(point)
  })
}

/** For each UTF-16 unit of `consoleText(codes)`, and for its end, an index into `codes`. */
export function codeOffsets(codes: string): number[] {
  return [...codes.matchAll(new RegExp(`${SEQUENCE.source}|[^]`, 'g'))]
    .flatMap(({ 0: bytes, index }) => (bytes.length === 4 ? [index, index] : [index]))
    .concat(codes.length)
}

/** How many codes at the end may be the start of a character that is not all written yet. */
export function unfinishedLength(codes: string): number {
  return UNFINISHED.exec(codes.slice(-3))?.[0].length ?? 0
}

/** For codes whose start was cut off, perhaps within a character. */
export function fromWholeCharacter(codes: string): string {
  return codes.replace(REST_OF_CHARACTER, '')
}
