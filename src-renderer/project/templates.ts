import { baseName, LIBRARY_PREFIX, type FileTexts } from '@sim/source/files'
import { libraryTexts } from '@sim/source/library'

export interface Template {
  id: string
  title: string
  description: string
  files: FileTexts
  /** The tabs that it opens with, if not its first sources. */
  tabs?: string[]
}

export function manifest(name: string, kernel: string): string {
  return `${JSON.stringify({ version: 1, name, kernel: [kernel] }, null, 2)}\n`
}

const ASSEMBLY = `// Adds the numbers from 1 to 10, and halts with the sum in R0.
.include "beta.uasm"

        CMOVE(0, R0)
        CMOVE(10, R1)
again:  ADD(R0, R1, R0)
        SUBC(R1, 1, R1)
        BNE(R1, again)
        HALT()
`

const C = `// Runs in kernel mode, and halts with the result of main in R0.
#include <stdio.h>

int main(void) {
  printf("Hello from the Beta!\\n");
  return 0;
}
`

const KERNEL_FILES =
  `vectors.uasm clock.uasm stubs.uasm kernel.c process.c memory.c traps.c faults.c
  sleep.c console.c semaphores.c suspend.c core.c`
    .split(/\s+/)
    .map((name) => `kernel/${name}`)

/** A copy of the reference kernel with its header, so that every name in it can be changed. */
function timesharingFiles(): FileTexts {
  const own = import.meta.glob<string>('./timesharing/*', {
    query: '?raw',
    import: 'default',
    eager: true,
  })
  const copied = (path: string): string =>
    libraryTexts[LIBRARY_PREFIX + path].replaceAll('<kernel.h>', '"kernel.h"')
  const settings = {
    version: 1,
    name: 'My kernel',
    kernel: KERNEL_FILES,
    programs: [
      { name: 'P0', sources: ['counter.c'], console: 0 },
      { name: 'P1', sources: ['sleeper.c'], console: 1 },
    ],
    machine: { clock: true, tty: true, mmu: 'paged' },
  }
  return Object.fromEntries([
    ['timeslice.json', `${JSON.stringify(settings, null, 2)}\n`],
    ['kernel/kernel.h', copied('include/kernel.h')],
    ...KERNEL_FILES.map((path) => [path, copied(path)]),
    ...Object.entries(own).map(([path, text]) => [baseName(path), text]),
  ])
}

export const TEMPLATES: Template[] = [
  {
    id: 'timesharing',
    title: 'Timesharing Project',
    description: 'A whole kernel to change, and two programs.',
    files: timesharingFiles(),
    tabs: ['kernel/kernel.c', 'kernel/clock.uasm', 'counter.c', 'README.md'],
  },
  {
    id: 'assembly',
    title: 'Assembly Project',
    description: 'A bare Beta program in uasm.',
    files: { 'timeslice.json': manifest('Assembly program', 'main.uasm'), 'main.uasm': ASSEMBLY },
  },
  {
    id: 'c',
    title: 'C Project',
    description: 'A main function with the C library.',
    files: { 'timeslice.json': manifest('C program', 'main.c'), 'main.c': C },
  },
]
