import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BETA } from '../project/testing/builds'
import { outcome } from '../project/testing/runs'
import { codeOffsets, consoleText, unfinishedLength } from './console-text'

const asBytes = (text) => Buffer.from(text).toString('latin1')

test('any UTF-8 shows as its text, wherever the output is split', () => {
  const splitAnywhere = fc.property(fc.string({ unit: 'binary' }), fc.nat(), (text, place) => {
    const codes = asBytes(text)
    const first = codes.slice(0, place % (codes.length + 1))
    const whole = first.length - unfinishedLength(first)
    expect(consoleText(codes.slice(0, whole)) + consoleText(codes.slice(whole))).toBe(text)
  })
  fc.assert(splitAnywhere, { seed: 1, numRuns: 300 })
})

test.each(['café', 'été à Köln', '½ × ¾', 'λ → €', '\xC0\x80', '\xED\xA0\x80', '\xF4\x90\x80\x80'])(
  '%j, written a character at a time, is not UTF-8 and stays as it is',
  (text) => expect(consoleText(text)).toBe(text),
)

test('each unit of the text is traced to the code that began it', () => {
  expect(codeOffsets(`${asBytes('aé🙂')}\xE9λ`)).toEqual([0, 1, 3, 3, 7, 8, 9])
})

test('C prints text outside ASCII, through the library or a signed char', () => {
  const main = (body) => ({ 'a.c': `#include <stdio.h>\nint main(void) { ${body} return 0; }` })
  expect(outcome(main('printf("né\\n");')).console).toBe('né\n')
  const own = 'for (signed char *s = (signed char *)"π ≈ 3 🙂"; *s; s++) __wrchar(*s);'
  expect(outcome(main(own)).console).toBe('π ≈ 3 🙂')
})

test('a BSim program writes 16-bit characters', () => {
  const source = `${BETA}CMOVE(0x3BB, R0) WRCHAR() CMOVE(0xE9, R0) WRCHAR() HALT()`
  expect(outcome({ 'a.uasm': source }).console).toBe('λé')
})
