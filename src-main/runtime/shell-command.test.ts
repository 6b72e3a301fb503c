import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { shellCommand } from './shell-command'

test.for([
  ['labs/règle-1', 'labs/règle-1', 'labs/règle-1'],
  ['My Labs/one', "'My Labs/one'", '"My Labs/one"'],
  ["Ann's", `'Ann'\\''s'`, `"Ann's"`],
  ['C:\\Work\\a', "'C:\\Work\\a'", 'C:\\Work\\a'],
  ['C:\\R&D (2)\\', "'C:\\R&D (2)\\'", '"C:\\R&D (2)\\\\"'],
  ["$Ann's", `'$Ann'\\''s'`, `'$Ann''s'`],
  ['', "''", '""'],
])('%s is %s on Unix and %s on Windows', ([word, unix, windows]) => {
  expect(shellCommand(['timeslice', word], 'linux')).toBe(`timeslice ${unix}`)
  expect(shellCommand(['timeslice', word], 'win32')).toBe(`timeslice ${windows}`)
})

test.skipIf(process.platform === 'win32')('sh reads back the words that were quoted', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aé核 \t\n\'"\\$`!*?~#&;|<>(){}[]=%') })
  const words = fc.sample(word, { seed: 1, numRuns: 500 })
  const printed = execFileSync('sh', ['-c', shellCommand(['printf', '%s\\0', ...words])])
  expect(String(printed).split('\0').slice(0, -1)).toEqual(words)
})
