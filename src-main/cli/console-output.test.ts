import { expect } from 'vitest'
import { MAX_REPORTED_CHARACTERS } from './console-output'
import { test } from './testing/shell'

const uasm = (body) => `.include "beta.uasm"\n${body}\n`
const printing = (body) => `#include <stdio.h>\nint main(void) { ${body} return 0; }`
/** `<`, then `count` dots, then `>`. */
const flood = (count) =>
  uasm(`CMOVE('<', R0) WRCHAR() CMOVE('.', R0) LD(count, R1)
    more: WRCHAR() SUBC(R1, 1, R1) BNE(R1, more)
    CMOVE('>', R0) WRCHAR() HALT() count: LONG(${count})`)
const report = async (shell, ...args) =>
  JSON.parse((await shell.timeslice('run', ...args, '--json')).stdout)

test('prints UTF-8 from C, however long', async ({ shell }) => {
  shell.write({ 'a.c': printing('for (int i = 0; i < 3000; i++) printf("né €🙂\\n");') })
  const text = 'né €🙂\n'.repeat(3000)
  expect((await shell.timeslice('run', 'a.c')).stdout).toBe(text)
  expect(await report(shell, 'a.c')).toMatchObject({ consoles: [text], consolesTruncated: false })
})

test('prints UTF-8 from user programs, each on its console', async ({ shell }) => {
  shell.write({
    'timeslice.json': JSON.stringify({
      version: 1,
      kernel: ['kernel.uasm'],
      programs: [{ name: 'P', sources: ['p.c'], console: 1 }],
    }),
    'kernel.uasm': uasm(`BR(boot) BR(service)
      boot: CMOVE(1, R0) ST(R0, -28) LD(Programs+12, XP) JMP(XP)
      service: LD(XP, -4, R1) ANDC(R1, 0xFF, R1) BEQ(R1, end) WRCHAR() JMP(XP)
      end: HALT()`),
    'p.c': printing('printf("Grüße\\n世界");'),
  })
  expect((await shell.timeslice('run', '.')).stdout).toBe('[1] Grüße\n[1] 世界\n')
  expect((await report(shell, '.')).consoles).toEqual(['', 'Grüße\n世界'])
})

test('a character survives a snapshot taken between its bytes', async ({ shell }) => {
  shell.write({ 'a.uasm': uasm('CMOVE(0xC3, R0) WRCHAR() CMOVE(0xA9, R0) WRCHAR() HALT()') })
  expect((await report(shell, 'a.uasm', '--cycles', '2', '--save', 'a.tsnap')).consoles).toEqual([
    'Ã',
  ])
  expect((await report(shell, 'a.tsnap')).consoles).toEqual(['é'])
})

test('the JSON keeps the end of very long output, and says what it dropped', async ({ shell }) => {
  shell.write({ 'a.uasm': flood(MAX_REPORTED_CHARACTERS + 10_000) })
  const { consoles, consolesTruncated, droppedCharacters } = await report(shell, 'a.uasm')
  expect([consolesTruncated, droppedCharacters]).toEqual([true, [10_002]])
  expect([consoles[0].length, consoles[0].slice(-2)]).toEqual([MAX_REPORTED_CHARACTERS, '.>'])
})

test('it says so too of what a snapshot did not keep', async ({ shell }) => {
  shell.write({ 'a.uasm': flood(100_000) })
  expect((await report(shell, 'a.uasm', '--save', 'a.tsnap')).consolesTruncated).toBe(false)
  const { consoles, consolesTruncated, droppedCharacters } = await report(shell, 'a.tsnap')
  expect([consolesTruncated, consoles[0].length + droppedCharacters[0]]).toEqual([true, 100_002])
})
