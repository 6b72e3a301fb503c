import { createMachine } from '@sim/machine/create-machine'
import { built } from '@sim/project/testing/builds'
import { expect, test } from 'vitest'
import HOW_TO from '../../docs/own-kernel.md?raw'
import { withValue } from './manifest-edits'
import { TEMPLATES } from './templates'

const { files: SYSTEM } = TEMPLATES.find(({ id }) => id === 'timesharing')!
const [scheduler, service, caller] = Array.from(
  HOW_TO.matchAll(/```\w+\n([^`]+)```/g),
  ([, code]) => code,
)

function consoles(changes) {
  const machine = createMachine(built({ ...SYSTEM, ...changes }))
  machine.run(1_500_000)
  return [0, 1].map((index) => machine.console(index).text)
}

test.each(TEMPLATES)('the $title builds without a word', ({ files }) => {
  expect(built(files).image.length).toBeGreaterThan(0)
})

test("the how-to's scheduler starves P1, until P1 has the higher priority", () => {
  const kernel = SYSTEM['kernel/kernel.c'].replace(/^static int NextReady[^]*?^}\n/m, scheduler)
  expect(consoles({ 'kernel/kernel.c': kernel })[1]).toBe('')
  const manifest = withValue(SYSTEM['timeslice.json'], ['programs', 1, 'priority'], 2)
  expect(consoles({ 'kernel/kernel.c': kernel, 'timeslice.json': manifest })[1]).toContain(
    'after 1 s',
  )
})

test("the how-to's service answers", () => {
  const [printed] = consoles({
    'kernel/traps.c': SYSTEM['kernel/traps.c'].replace('  case SVC_EXIT:', `${service}$&`),
    'twice.uasm': caller,
    'counter.c':
      '#include <stdio.h>\nint twice(int n);\nint main(void) { printf("%d", twice(21)); }',
    'timeslice.json': withValue(
      SYSTEM['timeslice.json'],
      ['programs', 0, 'sources'],
      ['counter.c', 'twice.uasm'],
    ),
  })
  expect(printed).toBe('42')
})
