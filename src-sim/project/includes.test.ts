import { describe, expect, test } from 'vitest'
import { build, built, bytes, problems, project } from './testing/builds'
import { outcome } from './testing/runs'

const OWN_BETA = '.macro WORD(x) x%256 (x>>8)%256 (x>>16)%256 (x>>24)%256'
const returning = (includes, value = 'ANSWER') => `${includes}\nint main(void) { return ${value}; }`

describe('a lone file', () => {
  test('includes from the folders above it', () => {
    const files = { 'main.uasm': '.include ../answer.uasm\nANSWER 0 0 0' }
    expect(bytes({ ...files, '../answer.uasm': 'ANSWER = 42' })).toEqual([42, 0, 0, 0])
    const header = { '../../lib/a.h': '#include "b.h"', '../../lib/b.h': '#define ANSWER 42' }
    expect(outcome({ 'a.c': returning('#include "..\\..\\Lib\\A.h"'), ...header }).r0).toBe(42)
  })

  test('gets the beta.uasm above it, and the built-in one only if there is none', () => {
    const main = { 'main.uasm': '.include ../beta.uasm\nWORD(0x1234)' }
    expect(bytes({ ...main, '../Beta.asm': OWN_BETA })).toEqual([0x34, 0x12, 0, 0])
    expect(bytes(main)).toEqual([0x34, 0x12])
  })
})

describe('a project', () => {
  test('never reads above its folder', () => {
    const files = { 'k.uasm': '.include "../x.uasm"', '../x.uasm': '1' }
    expect(problems(project({ kernel: ['k.uasm'] }, files))).toEqual([
      expect.stringContaining("An include cannot leave the project's folder."),
    ])
  })

  test('is told when the library stands in for a file above it', () => {
    const files = { 'k.uasm': '.include "../beta.uasm"\nWORD(1)', '../beta.uasm': OWN_BETA }
    const { program, diagnostics } = build(project({ kernel: ['k.uasm'] }, files))
    expect([...program!.image]).toEqual([1, 0])
    expect(diagnostics).toMatchObject([
      { severity: 'warning', line: 1, message: expect.stringContaining('the built-in beta.uasm') },
    ])
  })

  test('finds the files that it lists in any letter case, and saved as text', () => {
    const files = {
      'src/Main.c': returning('int f(void);', 'f()'),
      'f.c.txt': 'int f() { return 7; }',
    }
    expect(outcome(project({ kernel: ['SRC\\main.c', 'f.c'] }, files)).r0).toBe(7)
  })
})

describe('a header', () => {
  test.each([
    ['"Kernel.h"', 'kernel.h'],
    ['"kernel.h"', 'KERNEL.H'],
    ['"Include/Answer.h"', 'include/answer.h'],
    ['<Answer.h>', 'answer.h'],
    ['"answer.h"', 'answer.h.txt'],
    ['"r\u00E9ponse.h"', 're\u0301ponse.h'],
  ])('%s is the file %s', (written, path) => {
    const files = { 'a.c': returning(`#include ${written}`), [path]: '#define ANSWER 42' }
    expect(outcome(files).r0).toBe(42)
  })

  test('is one file under every spelling', () => {
    const main = returning('#include "Kernel.h"\n#include "kernel.h"\n#include "./KERNEL.h"', 'n')
    const { sources } = built({ 'a.c': main, 'kernel.h': '#pragma once\nint n = 1;' }).debug
    expect(Object.keys(sources).filter((path) => /^kernel\.h$/i.test(path))).toEqual(['kernel.h'])
  })

  test('of the exact name comes before a near miss, and a standard one before your own', () => {
    const files = { 'A.h': '#define ANSWER 1', 'a.h': '#define ANSWER 2', 'Stdio.h': '#error' }
    expect(outcome({ 'a.c': returning('#include <stdio.h>\n#include "a.h"'), ...files }).r0).toBe(2)
    expect(outcome({ 'a.c': returning('#include <StdIO.h>', 'EOF') }).r0).toBe(-1)
  })
})
