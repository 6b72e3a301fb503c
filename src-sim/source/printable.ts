/** Control characters, those that reorder or break a line, and those that XML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu

/** Names and messages come from strangers, and must not steer a terminal or a spreadsheet. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\uFFFD')
}
