/** Between the bytes of a saved source file and its text, keeping what saving must restore. */
import { UnreadableFile } from './files'

export const MAX_SOURCE_BYTES = 8 << 20
export const SOURCE_TOO_LARGE = 'it is larger than 8 MB, the limit for a source file'

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be'

export interface SourceFormat {
  encoding: 'utf-8' | WideEncoding | 'windows-1252'
  /** Whether the file starts with a byte order mark. */
  bom: boolean
  /** In a file that mixes them, the commonest. */
  lineEnd: '\n' | '\r\n' | '\r'
}

export interface DecodedSource {
  /** Without a byte order mark, and with every line end as LF. */
  text: string
  format: SourceFormat
}

export const DEFAULT_FORMAT: SourceFormat = { encoding: 'utf-8', bom: false, lineEnd: '\n' }

const BOM = '\uFEFF'
/** CR CR LF is a CRLF that went through a Windows program which added the CR again. */
const LINE_END = /\r{0,3}\n|\r/g
const SAVE_AS_TEXT = 'Save it as plain text, or paste its text into a new file'
/** By how they start. */
const DOCUMENTS: [RegExp, string][] = [
  [/^\{\\rtf/, `rich text (RTF). ${SAVE_AS_TEXT}. In TextEdit, choose Format → Make Plain Text`],
  [/^%PDF-/, 'a PDF, not a text file'],
  [/^PK[^]{2}[^]*\0/, `a zip or a word processor's document, not a text file. ${SAVE_AS_TEXT}`],
  [/^ÐÏ.à/, `a Word document, not a text file. ${SAVE_AS_TEXT}`],
]
/** Windows-1252 is Latin-1 but for bytes 0x80 to 0x9F. Runtimes' own decoders disagree on them. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'
const WINDOWS_1252 = Array.from(
  { length: 256 },
  (_, byte) => WINDOWS_1252_HIGH[byte - 0x80] ?? String.fromCharCode(byte),
)
const WINDOWS_1252_BYTES = new Map(WINDOWS_1252.map((character, byte) => [character, byte]))

/** Throws UnreadableFile, whose message is a clause such as "it is not a text file". */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  if (bytes.length > MAX_SOURCE_BYTES) throw new UnreadableFile(SOURCE_TOO_LARGE)
  const { encoding, raw } = decodeCharacters(bytes)
  const bom = raw.startsWith(BOM)
  const text = raw.slice(bom ? 1 : 0).replace(LINE_END, '\n')
  const document = DOCUMENTS.find(([start]) => start.test(text.slice(0, 64)))
  if (document) throw new UnreadableFile(`it is ${document[1]}`)
  if (text.includes('\0')) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length
    throw new UnreadableFile(`it is not a text file, for it has a zero byte on line ${line}`)
  }
  return { text, format: { encoding, bom, lineEnd: commonestLineEnd(raw) } }
}

/** Text that Windows-1252 cannot hold is saved as UTF-8, so that no character is lost. */
export function encodeSource(text: string, format: SourceFormat = DEFAULT_FORMAT): Uint8Array {
  const raw = (format.bom ? BOM : '') + text.replace(/\r\n?|\n/g, format.lineEnd)
  switch (format.encoding) {
    case 'utf-16le':
    case 'utf-16be':
      return encodeUtf16(raw, format.encoding === 'utf-16le')
    case 'utf-32le':
    case 'utf-32be':
      return encodeUtf32(raw, format.encoding === 'utf-32le')
    case 'windows-1252':
      return encodeWindows1252(raw) ?? new TextEncoder().encode(raw)
    case 'utf-8':
      return new TextEncoder().encode(raw)
  }
}

function decodeCharacters(bytes: Uint8Array): { encoding: SourceFormat['encoding']; raw: string } {
  const widest = utf32Order(bytes)
  if (widest) return { encoding: widest, raw: decodeUtf32(bytes, widest === 'utf-32le') }
  const wide = utf16Order(bytes)
  if (wide) return { encoding: wide, raw: decodeUtf16(bytes, wide === 'utf-16le') }
  try {
    const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
    return { encoding: 'utf-8', raw: strict.decode(bytes) }
  } catch {
    const hasUtf8Bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
    const characters = Array.from(bytes.subarray(hasUtf8Bom ? 3 : 0), (byte) => WINDOWS_1252[byte])
    return { encoding: 'windows-1252', raw: characters.join('') }
  }
}

/** By the first character, which is the byte order mark or ASCII. */
function utf32Order(bytes: Uint8Array): 'utf-32le' | 'utf-32be' | undefined {
  if (bytes.length < 4) return undefined
  const view = new DataView(bytes.buffer, bytes.byteOffset, 4)
  const startsText = (code: number): boolean => code === 0xfeff || (code > 0 && code < 0x80)
  if (startsText(view.getUint32(0, true))) return 'utf-32le'
  return startsText(view.getUint32(0, false)) ? 'utf-32be' : undefined
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const code = view.getUint32(4 * index, littleEndian)
    if (code > 0x10ffff) throw new UnreadableFile('it is not a text file')
    return String.fromCodePoint(code)
  }).join('')
}

function encodeUtf32(text: string, littleEndian: boolean): Uint8Array {
  const characters = [...text]
  const view = new DataView(new ArrayBuffer(4 * characters.length))
  characters.forEach((each, index) => view.setUint32(4 * index, each.codePointAt(0)!, littleEndian))
  return new Uint8Array(view.buffer)
}

/** By the byte order mark, or else by the zero bytes that mostly ASCII text has in UTF-16. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (bytes.length % 2 !== 0) return undefined
  const sample = bytes.subarray(0, 1024)
  const zeros = [0, 0]
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0))
  if (zeros[1] > sample.length / 4) return 'utf-16le'
  return zeros[0] > sample.length / 4 ? 'utf-16be' : undefined
}

function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const ordered = littleEndian ? bytes : bytes.map((_, index) => bytes[index ^ 1])
  return new TextDecoder('utf-16le', { ignoreBOM: true }).decode(ordered)
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length))
  for (let index = 0; index < text.length; index++) {
    view.setUint16(2 * index, text.charCodeAt(index), littleEndian)
  }
  return new Uint8Array(view.buffer)
}

function encodeWindows1252(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) {
    const byte = WINDOWS_1252_BYTES.get(text[index])
    if (byte === undefined) return undefined
    bytes[index] = byte
  }
  return bytes
}

function commonestLineEnd(text: string): SourceFormat['lineEnd'] {
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 }
  for (const [end] of text.matchAll(LINE_END)) counts[end.slice(-2) as SourceFormat['lineEnd']]++
  if (counts['\n'] >= Math.max(counts['\r\n'], counts['\r'])) return '\n'
  return counts['\r\n'] >= counts['\r'] ? '\r\n' : '\r'
}
