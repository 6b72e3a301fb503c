import { expect, test } from 'vitest'
import { evaluateCheckoff } from './checkoff'
import { built } from './testing/builds'

test('a console check-off compares the hash plus 36036, in 32 bits', () => {
  const checkoff = built('.tcheckoff "url" "Lab 5" -2147447613\n1').checkoff!
  const judge = (consoleHash: number) =>
    evaluateCheckoff(checkoff, { consoleHash, readWord: () => 0 })
  expect(judge(0x7fffffff)).toMatchObject({ passed: true, message: 'Check-off "Lab 5" passed.' })
  expect(judge(0).passed).toBe(false)
})

test('a memory check-off names the first wrong word', () => {
  const checkoff = built('.pcheckoff "url" "Lab 7" 0\n.verify 4 2 0xFFFFFFFF 7\n1').checkoff!
  const judge = (...memory: number[]) =>
    evaluateCheckoff(checkoff, { consoleHash: 0, readWord: (address) => memory[address / 4] })
  expect(judge(0, -1, 7).passed).toBe(true)
  expect(judge(0, -1, 8).message).toContain('0x00000008 holds 0x00000008, and 0x00000007 is')
  expect(judge(0, -1).message).toContain('past the end of memory')
})

test.each([
  [36101, true],
  [36103, true],
  [36102, false],
])('the text "A" and the sum %i: either BSim may have made it', (sum, passed) => {
  const checkoff = built(`| classic\n.tcheckoff "none" "One letter" ${sum}\n1`).checkoff!
  expect(evaluateCheckoff(checkoff, { consoleHash: 65, readWord: () => 0 }).passed).toBe(passed)
})

// 1 × (4 + 0x7FFFFFFF) + 2 × (8 + 0xFFFFFFFF), then 1 × (12 + 7), is 0x80000024 in 32 bits.
test.each([
  [0x80000024 + 36036, true],
  [(0x80000024 + 36038) | 0, true],
  [0, true],
  [0x80000024 + 36037, false],
  [36036, false],
])('a memory check-off with the sum %i', (sum, passed) => {
  const verify = '.verify 4 2 0x7FFFFFFF 0xFFFFFFFF\n.verify 12 1 7'
  const checkoff = built(`.pcheckoff "url" "Lab 7" ${sum}\n${verify}\n1`).checkoff!
  const readWord = (address: number) => [0, 0x7fffffff, -1, 7][address / 4]
  const result = evaluateCheckoff(checkoff, { consoleHash: 0, readWord })
  expect(result.passed).toBe(passed)
  expect(result.message).toContain(passed ? 'passed' : '.verify lines have the checksum')
})
