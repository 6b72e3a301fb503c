import fc from 'fast-check'
import { expect, test } from 'vitest'
import { escapeFileName, portableName, requirePortableName, unescapeFileName } from './file-names'

test.for([
  ['kernel.c', 'kernel.c'],
  ['Lab 4: what now?', 'Lab 4- what now-'],
  ['..\\../up', '-..-up'],
  ['aux.c', '_aux.c'],
  ['console.c', 'console.c'],
  ['COM1', '_COM1'],
  ['ends with a dot. ', 'ends with a dot'],
  ['..', 'Untitled'],
  ['naïve 核', 'naïve 核'],
])('%s becomes %s, which Windows and macOS accept too', ([title, name]) => {
  expect(portableName(title)).toBe(name)
  expect(() => requirePortableName(name)).not.toThrow()
})

test.for([
  ['aux.c', 'Windows reserves the name aux'],
  ['Con', 'Windows reserves the name Con'],
  ['nul .tar.gz', 'Windows reserves the name nul'],
  ['COM².h', 'Windows reserves the name COM²'],
  ['what?.c', 'may not hold'],
  [' kernel.c', 'may not start or end'],
  ['kernel.', 'may not start or end'],
  ['', 'may not be empty'],
])('the name "%s" is refused: %s', ([name, reason]) => {
  expect(() => requirePortableName(name)).toThrow(reason)
})

test('any name of a snapshot is one file, and comes back unchanged', () => {
  const names = fc.string({ unit: fc.constantFrom(...'a%2f/\\:*\n.é') })
  fc.assert(
    fc.property(names, (name) => {
      expect(escapeFileName(name)).not.toMatch(/[/\\:*\n]/)
      expect(unescapeFileName(escapeFileName(name))).toBe(name)
    }),
    { seed: 1 },
  )
})
