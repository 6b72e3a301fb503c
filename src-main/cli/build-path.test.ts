import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { canMakeLinks, test } from './testing/shell'

const COURSE = {
  'answer.uasm': 'ANSWER = 42',
  'beta.uasm': '.macro WORD(x) x%256 (x>>8)%256 (x>>16)%256 (x>>24)%256',
  'marks.csv': '1',
}

async function assemble(shell, source, path = 'week1/main.uasm') {
  shell.write({ ...COURSE, 'week1/main.uasm': source })
  const { status, stderr } = await shell.timeslice('asm', path, '-o', 'out.bin')
  return { image: status === 0 ? shell.read('out.bin').toString('hex') : undefined, stderr }
}

test.for([
  ['.include ../answer.uasm\nANSWER 0 0 0', '2a000000'],
  ['.include ../beta.uasm\nWORD(0x1234)', '34120000'],
  ['.include "../BETA.asm"\nWORD(0x1234)', '34120000'],
  ['.include "/shared/bsim/beta.uasm"\nWORD(0x1234)', '3412'],
])('a lone file assembles %j', async ([source, image], { shell }) => {
  expect(await assemble(shell, source)).toEqual({ image, stderr: '' })
})

test('it reads only source files above its folder', async ({ shell }) => {
  expect((await assemble(shell, '.include ../marks.csv')).stderr).toContain('cannot leave')
})

test.runIf(canMakeLinks)('nor others through a link', async ({ shell }) => {
  symlinkSync('marks.csv', join(shell.folder, 'link.uasm'))
  expect((await assemble(shell, '.include ../link.uasm')).stderr).toContain('not a source file')
})

test('the library does not stand in silently for a file that is out of reach', async ({
  shell,
}) => {
  const warned = { image: '3412', stderr: expect.stringMatching(/warning: .* built-in beta\.uasm/) }
  const absolute = JSON.stringify(join(shell.folder, 'beta.uasm'))
  expect(await assemble(shell, `.include ${absolute}\nWORD(0x1234)`)).toEqual(warned)
  shell.write({ 'week1/timeslice.json': '{ "version": 1, "kernel": ["main.uasm"] }' })
  expect(await assemble(shell, '.include ../beta.uasm\nWORD(0x1234)', 'week1')).toEqual(warned)
})

test('a snapshot carries what was included from above', async ({ shell }) => {
  shell.write({
    'answer.h': '#define ANSWER 42',
    'week1/a.c': '#include "../Answer.h"\nint main(void) { return ANSWER; }',
  })
  await shell.timeslice('run', 'week1/a.c', '--cycles', '1', '--save', 'a.tsnap')
  expect((await shell.timeslice('run', 'a.tsnap')).stderr).toContain('(42)')
})

const ANSWER = '#define ANSWER \\\n  42\nint main(void) { return ANSWER; }\n'

test.for([
  ['saved-as-text.c.txt', ANSWER],
  ['cr-cr-lf.c', ANSWER.replaceAll('\n', '\r\r\n')],
  ['utf-32.c', Buffer.from(Uint32Array.from(`\uFEFF${ANSWER}`, (c) => c.codePointAt(0)).buffer)],
  ['answer.UASM.TXT', '.include "beta.uasm"\nCMOVE(42, R0) HALT()'],
])('%s runs', async ([name, contents], { shell }) => {
  shell.write({ [name]: contents })
  expect((await shell.timeslice('run', name)).stderr).toMatch(/^Halted .* \(42\)/)
})
