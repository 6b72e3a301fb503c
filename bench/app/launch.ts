/** From starting the process to a drawn window. Playwright would slow both launches, so is not used. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from '../../e2e/harness/app'
import { startLab } from '../../e2e/harness/workspace'
import { median } from '../measure'
import type { Measurement } from '../suite'

const LAUNCHES = 21
const UNCOMPILED_LAUNCHES = 7
const LAUNCH_TIMEOUT_MS = 30_000
/** Lets the processes of one launch end before the next is timed. */
const PAUSE_MS = 400
/** Chromium stores a script's compiled code by its third run, if the app stays open for a moment. */
const EARLIER_VISITS = { count: 3, stayMs: 2500 }
const COMPILED_CODE = ['Code Cache', 'Service Worker']

const EMPTY = ''
const TIMESLICE = resolve('out/main/index.js')

/** Milliseconds to each of the probe's milestones. */
async function timeLaunch(app: App, main: string, stayMs = 0): Promise<Record<string, number>> {
  await sleep(PAUSE_MS)
  const [program, ...args] = app.command.slice(0, -1)
  const start = performance.now()
  const child = spawn(program, [...args, '--disable-gpu', resolve('bench/app/launch-probe.cjs')], {
    env: { ...app.environment, TIMESLICE_MAIN: main, TIMESLICE_STAY_MS: String(stayMs) },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: LAUNCH_TIMEOUT_MS,
  })
  const elapsed: Record<string, number> = {}
  createInterface(child.stdout).on('line', (name) => (elapsed[name] = performance.now() - start))
  await once(child, 'close')
  if (!('ready' in elapsed)) throw new Error('The window never became ready.')
  return elapsed
}

/** The medians of launches that take turns, so that both meet the same noise. */
async function compare(
  app: App,
  launches: number,
  prepare?: () => void,
): Promise<Record<'empty' | 'lab' | 'whole', number>> {
  const times: Record<'empty' | 'lab' | 'whole', number[]> = { empty: [], lab: [], whole: [] }
  for (let launch = 0; launch < launches; launch++) {
    prepare?.()
    times.empty.push((await timeLaunch(app, EMPTY)).ready)
    const { ready, whole } = await timeLaunch(app, TIMESLICE)
    times.lab.push(ready)
    times.whole.push(whole)
  }
  return { empty: median(times.empty), lab: median(times.lab), whole: median(times.whole) }
}

/** A student comes back to the lab that they left open. */
export async function measureLaunch(app: App): Promise<Measurement[]> {
  await startLab(await app.launch(), 'round-robin')
  await app.quit()
  for (let visit = 0; visit < EARLIER_VISITS.count; visit++) {
    await timeLaunch(app, EMPTY, EARLIER_VISITS.stayMs)
    await timeLaunch(app, TIMESLICE, EARLIER_VISITS.stayMs)
  }
  const { empty, lab, whole } = await compare(app, LAUNCHES)
  const first = await compare(app, UNCOMPILED_LAUNCHES, () => {
    for (const folder of COMPILED_CODE) {
      rmSync(join(app.userData, folder), { recursive: true, force: true })
    }
  })
  const unit = 'x empty window'
  return [
    { name: 'Launch to an empty Electron window', value: empty, unit: 'ms' },
    { name: 'Launch to an editable lab', value: lab, unit: 'ms' },
    { name: 'The same', value: lab / empty, unit, target: { atMost: 2 } },
    { name: 'The same, before compiled code is kept', value: first.lab / first.empty, unit },
    { name: 'Launch to the toolbar and every pane', value: whole / empty, unit },
  ]
}
