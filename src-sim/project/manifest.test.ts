import { expect, test } from 'vitest'
import firstVersion from './fixtures/timeslice-v1.json?raw'
import { built, problems, wordsOf } from './testing/builds'
import { describeKernel } from '../processes/kernel/description'

test('a version 1 file with every field builds as it says', () => {
  const program = built({
    'timeslice.json': firstVersion,
    'kernel.uasm': 'VECTOR(Running) Running: LONG(QUANTUM)',
    'user.uasm': 'LONG(ID)',
  })
  expect(program.config).toMatchObject(JSON.parse(firstVersion).machine)
  expect(describeKernel(program).current).toMatchObject({ holds: 'index', field: { offset: 4 } })
  expect(wordsOf(program).slice(0, 9)).toEqual([4, 2, 36, 4096, 4096, 0, 8, 1, 3])
  expect(wordsOf(program)[1024]).toBe(0xffffffff)
})

const withFields = (fields: string) => `{ "version": 1, "kernel": ["a.uasm"],\n${fields} }`

test.each([
  ['{ "version": 1\n "kernel": [] }', '2:2: error: This is not valid JSON: comma expected.'],
  ['{ "version": 2, "novel": 1 }', '1:14: error: timeslice.json has version 2, from a newer'],
  ['{ "version": 1 }', "1:1: error: 'kernel' is missing."],
  ['[]', 'timeslice.json must be an object'],
  ['['.repeat(50_000), 'too deeply nested'],
  [withFields('"machine": { "clok": true }'), "2:14: error: There is no field 'clok' here. Did"],
  [withFields('"machine": { "mmu": "big" }'), `2:21: error: 'machine.mmu' must be "none" or`],
  [withFields('"machine": { "consoles": 17 }'), "'machine.consoles' must be at most 16."],
  [withFields('"defines": { "N": 1.5 }'), "2:19: error: 'defines.N' must be a whole number."],
  [withFields('"defines": { "a b": 1 }'), 'must be a name made of'],
  [withFields('"programs": [{ "name": "P", "sources": ["b.uasm"] }]'), '2:41: error: Cannot find'],
  [withFields('"programs": [{ "name": "P", "sources": ["../a.c"] }]'), "outside the project's"],
  [withFields('"programs": [{ "name": "kernel", "sources": ["a.uasm"] }]'), 'is taken'],
  [withFields('"currentProcess": "Curr"'), "2:19: error: The kernel has no variable named 'Curr'"],
  [withFields('"machine": { "memoryBytes": 4 }'), '2:29: error: The program needs 8 bytes'],
  [withFields('\u00A0 "name": "x"'), '2:1: error: There is a no-break space (U+00A0) here'],
  [withFields('"name":\u202F"x"'), '2:8: error: There is a no-break space (U+202F) here'],
  [withFields('"name": "x"\u00A0'), '2:12: error: There is a no-break space'],
  [withFields('"defines": { "N": 1\u00A0000 }'), '2:20: error: There is a no-break space'],
  [withFields('“name”: “x”'), '2:1: error: “ is a curly left double quote'],
  [withFields('"name”: "x"'), '2:6: error: ” is a curly right double quote'],
  [withFields('"defines": { "N": –1 }'), '2:19: error: – is an en dash'],
  [withFields('"deﬁnes": {}'), 'ﬁ is a ligature'],
  [withFields("'name': 'x'"), 'go in double quotes'],
  [withFields('"programs": [{ "name": "P", "sources": ["src\\p.c"] }]'), 'write / for'],
  [withFields('"programs": [{ "name": "P", "sources": ["src\\b.c"] }]'), 'write / for'],
  [`\`\`\`json\n${withFields('')}\n\`\`\``, 'Markdown fence'],
])('mistake %#', (text, wanted) => {
  const found = problems({ 'timeslice.json': text, 'a.uasm': 'HALT() Cur: LONG(0)' })
  expect(found).toEqual([expect.stringContaining(wanted)])
})
