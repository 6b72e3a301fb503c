import { expect } from 'vitest'
import { test } from './testing/shell'

test('-D gives C its macros, in all of the ways that gcc takes them', async ({ shell }) => {
  shell.write({
    'a.c': '#include <stdio.h>\nint main(void) { printf(TEXT, ON, SQUARE(N) EMPTY); }',
  })
  const defines = ['-DON', '-D', 'N=2', '-DN=1.5', '-DEMPTY=', '-DTEXT="%d=%g"', '-DSQUARE(x)=x*x']
  expect(await shell.timeslice('run', 'a.c', ...defines)).toMatchObject({
    status: 0,
    stdout: '1=2.25',
  })
})

test('-D gives assembly its numbers, and wins over timeslice.json', async ({ shell }) => {
  shell.write({
    'a.uasm': 'N M',
    'p/timeslice.json': JSON.stringify({ version: 1, kernel: ['k.uasm'], defines: { N: 1, M: 2 } }),
    'p/k.uasm': 'N M',
  })
  await shell.timeslice('asm', 'a.uasm', '-DN=0x10', '-DM=-1', '-DTEXT=a b', '-o', 'a.bin')
  await shell.timeslice('asm', 'p', '-DN=7', '-o', 'p.bin')
  expect([shell.read('a.bin'), shell.read('p.bin')].map((each) => each.toString('hex'))).toEqual([
    '10ff',
    '0702',
  ])
})

test.for(['week1/a.c', 'week1'])(
  '-I folders come after the own folder of %s, in order',
  async (path, { shell }) => {
    shell.write({
      'week1/timeslice.json': JSON.stringify({ version: 1, kernel: ['a.c'] }),
      'week1/a.c':
        '#include <stdio.h>\n#include "own.h"\n#include "both.h"\n#include <sub/deep.h>\nint main(void) { printf("%d%d%d", OWN, BOTH, DEEP); }',
      'week1/own.h': '#define OWN 1',
      'first/own.h': '#define OWN 0',
      'first/both.h': '#define BOTH 2',
      'second/both.h': '#define BOTH 0',
      'second/sub/deep.h': '#include "beside.h"',
      'second/sub/beside.h': '#define DEEP 3',
    })
    expect(await shell.timeslice('run', path, '-I', 'first', '-Isecond/')).toMatchObject({
      status: 0,
      stdout: '123',
    })
  },
)

test('-I serves assembly, and opens nothing else to a project', async ({ shell }) => {
  shell.write({
    'p/timeslice.json': JSON.stringify({ version: 1, kernel: ['k.uasm'] }),
    'p/k.uasm': '.include "course.uasm"',
    'lib/course.uasm': '.include "../secret.uasm"',
    'secret.uasm': '1',
  })
  const { status, stderr } = await shell.timeslice('asm', 'p', '-Ilib', '-o', 'a.bin')
  expect(status).toBe(2)
  expect(stderr).toMatch(
    /^lib.course\.uasm:1:10: error: Cannot find \.\.\/secret\.uasm.*cannot leave/,
  )
})

test.for([
  [['-D', '1x'], 'Give NAME or NAME=VALUE'],
  [['-DF(a,a)=a'], 'In -D F(a,a): '],
  [['-I', 'missing'], 'Cannot read missing'],
  [['-I', 'a.c'], 'a.c is a file'],
])('%j is refused with its cause', async ([words, cause], { shell }) => {
  shell.write({ 'a.c': 'int main(void) {}' })
  expect(await shell.timeslice('run', 'a.c', ...words)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  })
})
