import { expect, test } from 'vitest'
import { bytes } from '../project/testing/builds'
import { decodeSource, encodeSource } from './encoding'

const TEXT = '// café – €5\n.include "beta.uasm"\n\tCMOVE(1,\u00A0R0)\n.ascii "é"'
const crlf = TEXT.replaceAll('\n', '\r\n')
const windows = crlf.replace('–', '\x96').replace('€', '\x80')
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer)

test.each([
  ['utf-8', false, '\n', Buffer.from(TEXT)],
  ['utf-8', true, '\r\n', Buffer.from(`\uFEFF${crlf}`)],
  ['utf-8', false, '\r', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['utf-16le', true, '\r\n', Buffer.from(`\uFEFF${crlf}`, 'utf16le')],
  ['utf-16le', false, '\n', Buffer.from(TEXT, 'utf16le')],
  ['utf-16be', true, '\n', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['utf-32le', true, '\r\n', utf32(`\uFEFF${crlf}`)],
  ['utf-32le', false, '\n', utf32(TEXT)],
  ['utf-32be', true, '\n', utf32(`\uFEFF${TEXT}`).swap32()],
  ['utf-32be', false, '\n', utf32(TEXT).swap32()],
  ['windows-1252', false, '\r\n', Buffer.from(windows, 'latin1')],
])('%s, BOM %s, %j builds the same and is saved as it was', (encoding, bom, lineEnd, saved) => {
  const { text, format } = decodeSource(saved)
  expect(text).toBe(TEXT)
  expect(format).toEqual({ encoding, bom, lineEnd })
  expect(bytes(text)).toEqual([1, 0, 0x1f, 0xc0, 0xe9])
  expect(Buffer.from(encodeSource(text, format))).toEqual(saved)
})

test('a character that Windows-1252 lacks is not lost', () => {
  const saved = encodeSource('é ←', { encoding: 'windows-1252', bom: false, lineEnd: '\n' })
  expect(decodeSource(saved).text).toBe('é ←')
})

test('binary and oversized files are refused', () => {
  expect(() => decodeSource(new Uint8Array(64))).toThrow('not a text file')
  expect(() => decodeSource(new Uint8Array((8 << 20) + 1))).toThrow('8 MB')
})

test.each([
  ['{\\rtf1\\ansi\n\\f0\\fs24 int main(void) \\{ return 42; \\}\\\n}', 'rich text'],
  ['PK\x03\x04\x14\0\x06\0', "word processor's document"],
  ['\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0\0\0', 'Word document'],
  ['%PDF-1.7\n', 'PDF'],
  ['one\ntwo\0 three', 'zero byte on line 2'],
])('%j is named for what it is', (start, cause) => {
  expect(() => decodeSource(Buffer.from(start, 'latin1'))).toThrow(cause)
})
