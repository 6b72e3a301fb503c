import fc from 'fast-check'
import { expect, test } from 'vitest'
import { grouped, hex, signed } from './format'
import { readNumber } from './read-number'

test.each([
  ['42', 42, 42, 0x42],
  ['00000010', 16, 16, 16],
  ['80000008', 80_000_008, 0x80000008, 0x80000008],
  ['35C8', 0x35c8, 0x35c8, 0x35c8],
  ['1e6', 1e6, 1e6, 0x1e6],
  ['000001E0', 0x1e0, 0x1e0, 0x1e0],
  [' 20,000 ', 20_000, 20_000, 20_000],
  ['0x2A', 42, 42, 42],
  ['−10000000', -1e7, -1e7, -1e7],
  ['2.5', 2.5, 2.5, 2.5],
])('%s as a count, a word and an address', (text, ...values) => {
  expect((['count', 'word', 'address'] as const).map((kind) => readNumber(text, kind))).toEqual(
    values,
  )
})

test.each(['', '-', 'soon', '1,2', '0x', '1e999', '4 + 4'])('%j is no number', (text) => {
  expect(readNumber(text)).toBeUndefined()
})

test('what is printed is read back', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 0xffffffff }), (value) => {
      expect(readNumber(grouped(value))).toBe(value)
      expect(readNumber(signed(value))).toBe(value | 0)
      expect(readNumber(hex(value))).toBe(value)
      expect(readNumber(hex(value).slice(2), 'word')).toBe(value)
      expect(readNumber(hex(value, 4).slice(2), 'address')).toBe(value)
    }),
    { seed: 10 },
  )
})
