import { goToCycle } from './harness/debugging'
import { exported } from './harness/exports'
import { expect, test } from './harness/test'
import { expectAccessible, launchBuilt, showPanel } from './harness/workspace'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY } from './harness/app'

const manifest = JSON.parse(
  readFileSync(join(REPOSITORY, 'labs/examples/runaway/timeslice.json'), 'utf8'),
)
const BODIES = {
  busy: 'for (;;);',
  rival: 'for (;;);',
  sleeper: 'for (;;) sleep(25);',
  stuck: 'for (;;) sem_wait(1);',
  brief: 'return 0;',
}
const PROJECT = {
  'waits/timeslice.json': JSON.stringify({
    ...manifest,
    programs: Object.keys(BODIES).map((name) => ({ name, sources: [`${name}.c`] })),
  }),
  ...Object.fromEntries(
    Object.entries(BODIES).map(([name, body]) => [
      `waits/${name}.c`,
      `#include <timeslice.h>\nint main(void) { ${body} }\n`,
    ]),
  ),
}

test('the timeline tells ready from blocked, and on what, and so does its trace', async ({
  timeslice: app,
}) => {
  const page = await launchBuilt(app, PROJECT, 'waits')
  await goToCycle(page, 200_000)
  const panel = await showPanel(page, 'timeline')
  const timeline = panel.getByRole('application')
  await timeline.hover()
  const tooltip = page.getByRole('tooltip')
  await expect(tooltip).toContainText(/(busy|rival)\s*Ready/)
  await expect(tooltip).toContainText(/sleeper\s*Blocked: sleeping/)
  await expect(tooltip).toContainText(/stuck\s*Blocked: semaphore 1/)
  await expect(tooltip).toContainText(/brief\s*Ended/)
  await expectAccessible(page, 'waits', '[data-panel=timeline]')

  // The lanes say it in words too.
  const drawing = String(await exported(app, panel, 'Timeline as SVG'))
  for (const label of ['sleeping', 'semaphore 1', 'Ended']) expect(drawing).toContain(`>${label}<`)
  expect(String(await exported(app, panel, 'Timeline as CSV'))).toMatch(
    /^\d+,200000,\d+,stuck: Blocked: semaphore 1/m,
  )

  const slicesOf = async (item: string) =>
    JSON.parse(String(await exported(app, panel, item))).traceEvents.filter(({ ph }) => ph === 'X')
  const cpuTime = (slices) =>
    slices.filter(({ cat }) => cat !== 'state').reduce((sum, { dur }) => sum + dur, 0)
  const whole = await slicesOf('Whole run for Perfetto')
  expect(cpuTime(whole)).toBe(200_000)
  expect(whole.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['busy', 'Kernel: timer', 'Ready', 'Blocked: semaphore 1', 'Ended']),
  )

  for (let step = 0; step < 3; step++) await timeline.press('+')
  await expect(timeline).toHaveAccessibleName(/^Cycles 167,233–200,000/)
  const part = await slicesOf('This window for Perfetto')
  expect(cpuTime(part)).toBe(32_768)
  expect(part).toContainEqual(
    expect.objectContaining({ name: 'Blocked: semaphore 1', ts: 167_232, dur: 32_768 }),
  )

  const processes = await showPanel(page, 'processes')
  await expect(processes.locator('[data-process=stuck]')).toContainText('Blocked: semaphore 1')
})
