/** Numbers, strings and characters as uasm writes them. */

const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' }),
)

/** The value of a word that starts with a digit, or why it has none. */
export function numberValue(word: string): number | string {
  let value: number
  if (/^(?:0|[1-9]\d*|0x[\da-f]+|0b[01]+)$/i.test(word)) value = Number(word)
  else if (/^0[0-7]+$/.test(word)) value = parseInt(word, 8)
  else if (/^0\d+$/.test(word)) return 'A number that starts with 0 is octal, and has no 8 or 9.'
  else return `'${word.slice(0, 40)}' is not a number. Write it like 42, 0x2A, 0b101010 or 052.`
  return Number.isSafeInteger(value) ? value : 'This number is far too large for 32 bits.'
}

export interface Quoted {
  text: string
  /** Just past the closing quote, or the end of the line. */
  end: number
  problem?: string
}

const PLAIN_RUN = /[^"'\\\r\n]*/y

/** Reads from the quote at `start` to its partner. The classic dialect escapes any character. */
export function readQuoted(source: string, start: number, classic: boolean): Quoted {
  const quote = source[start]
  let text = ''
  let problem: string | undefined
  let index = start + 1
  while (index < source.length && source[index] !== '\n' && source[index] !== '\r') {
    const character = source[index++]
    if (character === quote) return { text, end: index, problem }
    if (character !== '\\') {
      PLAIN_RUN.lastIndex = index
      const run = PLAIN_RUN.exec(source)?.[0] ?? ''
      text += (character + run).replaceAll('\u00A0', ' ')
      index += run.length
      continue
    }
    const escape = /^(?:[0-7]{1,3}|.)/.exec(source.slice(index, index + 3))?.[0] ?? ''
    index += escape.length
    const octal = parseInt(escape, 8)
    if (octal > 0xff) problem ??= `\\${escape} does not fit in a byte. The largest is \\377.`
    else if (octal >= 0) text += String.fromCharCode(octal)
    else if (ESCAPES.has(escape)) text += ESCAPES.get(escape)
    else if (classic) text += escape
    else problem ??= `\\${escape} is not an escape. For a backslash, write \\\\.`
  }
  const curly = /[’”]/.exec(text)?.[0]
  const hint = curly ? ` The ${curly} in it is a curly quote: type ${quote} instead.` : ''
  return { text, end: index, problem: `The closing ${quote} is missing.${hint}` }
}
