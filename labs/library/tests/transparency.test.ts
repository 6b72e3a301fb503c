import fc from 'fast-check'
import { expect, test } from 'vitest'
import { libraryTexts } from '@sim/source/library'
import { projectOf, System } from './testing/system'

const USER_REGISTERS = Array.from({ length: 29 }, (_, index) => index + 1)

/** Between them they lean on the stack, the heap, every register and every service that waits. */
const PROGRAMS = [
  `int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
   int main(void) { for (int n = 10; n < 17; n++) printf("%d ", fib(n)); return 0; }`,
  `#include <stdlib.h>
   int main(void) {
     unsigned *cells = malloc(400), hash = 1;
     for (int round = 0; round < 12; round++) {
       for (int i = 0; i < 100; i++) cells[i] = hash = hash * 31 + (round ? cells[99 - i] : i);
       sem_wait(1); sleep(round % 2); sem_signal(1); yield();
     }
     printf("%x", hash);
     return 0;
   }`,
  `${USER_REGISTERS.map((r) => `CMOVE(${r * 1021}, R${r})`).join('\n')}
   CMOVE(1500, R0)
   mix: ${USER_REGISTERS.map((r) => `ADD(R${r - 1}, R${r}, R${r})`).join('\n')}
   SUBC(R0, 1, R0) BNE(R0, mix)
   ${USER_REGISTERS.map((r) => `SHRC(R${r}, 5, R0) SVC(SVC_PUTCHAR)`).join('\n')}
   CMOVE(0, R0) SVC(SVC_EXIT)`,
]

/** Long enough for a process to get something done between two ticks. */
const SHORTEST_PERIOD = 500
const LONGEST_RUN = 50_000_000

function finished(system) {
  system.machine.run(LONGEST_RUN)
  expect(system.machine.status).toBe('halted')
  return system
}

/** The library's kernel, with its quantum in a variable that the test can set. */
function adjustableSystem() {
  const files = projectOf(PROGRAMS)
  const kernel = libraryTexts['<library>/kernel/kernel.c']
    .replace('#define QUANTUM 2', 'int QUANTUM = 2;')
    .replace('TicksLeft = QUANTUM; //', 'TicksLeft = 1; //')
  const manifest = files['timeslice.json'].replace('<library>/kernel/kernel.c', 'kernel.c')
  return System.of({ ...files, 'timeslice.json': manifest, 'kernel.c': kernel })
}

test('for any timer period and quantum, each process computes what it computes alone', () => {
  const alone = PROGRAMS.map((source) => finished(System.running([source])).screen(0))
  expect(alone[0]).toBe('55 89 144 233 377 610 987 ')
  const { program, layout } = adjustableSystem()

  const timerPeriod = fc.oneof(
    fc.integer({ min: SHORTEST_PERIOD, max: 1000 }),
    fc.integer({ min: SHORTEST_PERIOD, max: 20_000 }),
  )
  fc.assert(
    fc.property(timerPeriod, fc.integer({ min: 1, max: 12 }), (timerPeriod, quantum) => {
      const system = new System({ ...program, config: { ...program.config, timerPeriod } })
      system.machine.writeWord(layout.addressOf('QUANTUM')!, quantum)
      finished(system)
      expect(PROGRAMS.map((_, console) => system.screen(console))).toEqual(alone)
    }),
    { seed: 6004, numRuns: 50 },
  )
})
