import { parse } from 'jsonc-parser'
import { expect, test } from 'vitest'
import { withIncludesRenamed } from './includes'
import { withFileReplaced, withProgram } from './manifest-edits'

const MANIFEST = `{ // mine
  "version": 1, "kernel": ["a.uasm", "./b.c"],
  "programs": [
    { "name": "P0", "sources": ["p.c", "b.c"] },
    { "name": "P2", "sources": ["p.c"], "console": 4 },
  ],
}`

test('a renamed file changes in every list, and nothing else does', () => {
  expect(withFileReplaced(MANIFEST, 'b.c', 'lib/z.c')).toBe(
    MANIFEST.replace(/(\.\/)?b\.c/g, 'lib/z.c'),
  )
})

test.each([undefined, 'p.h'])(
  'a file that becomes %s leaves, with a program that it was all of',
  (to) => {
    const text = withFileReplaced(withFileReplaced(MANIFEST, 'p.c', to), 'b.c', to)
    const errors = []
    expect(parse(text, errors, { allowTrailingComma: true })).toEqual({
      version: 1,
      kernel: ['a.uasm'],
      programs: [],
    })
    expect(errors).toEqual([])
    expect(text).toContain('// mine')
  },
)

test('a new program gets a free name and console', () => {
  const { programs } = parse(withProgram(MANIFEST, 'q.c'))
  expect(programs[2]).toEqual({ name: 'P3', sources: ['q.c'], console: 5 })
})

test('only the includes that lead to a renamed file follow it', () => {
  const files = {
    'k/a.c': '#include "x.h" // "it"\n#include <x.h>',
    'k/x.h': '',
    'b.c': '#include "x.h"\n#include "k/x.h"',
    'x.h': '',
    'm.uasm': '.include defs | "classic"',
    'defs.uasm': '',
  }
  expect(withIncludesRenamed(files, 'k/x.h', 'k/y.h')).toEqual({
    'k/a.c': '#include "y.h" // "it"\n#include <x.h>',
    'b.c': '#include "x.h"\n#include "k/y.h"',
  })
  expect(withIncludesRenamed(files, 'defs.uasm', 'n.uasm')).toEqual({
    'm.uasm': '.include n.uasm | "classic"',
  })
})
