/** From starting the process to a drawn window. Playwright would slow both launches, so is not used. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from '../../e2e/harness/app'
import { startLab } from '../../e2e/harness/workspace'
import { median } from '../measure'
import type { Measurement } from '../suite'

const LAUNCHES = 21
const LAUNCH_TIMEOUT_MS = 30_000
/** Lets the processes of one launch end before the next is timed. */
const PAUSE_MS = 400
/** Chromium stores a script's compiled code by its third run, if the app stays open for a moment. */
const EARLIER_VISITS = { count: 3, stayMs: 2500 }

const EMPTY = ''
const TIMESLICE = resolve('out/main/index.js')

/** In milliseconds. */
async function timeLaunch(app: App, main: string, stayMs = 0): Promise<number> {
  await sleep(PAUSE_MS)
  const [program, ...args] = app.command.slice(0, -1)
  const start = performance.now()
  const child = spawn(program, [...args, '--disable-gpu', resolve('bench/app/launch-probe.cjs')], {
    env: { ...app.environment, TIMESLICE_MAIN: main, TIMESLICE_STAY_MS: String(stayMs) },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: LAUNCH_TIMEOUT_MS,
  })
  let elapsed: number | undefined
  createInterface(child.stdout).on('line', (line) => {
    if (line === 'ready') elapsed = performance.now() - start
  })
  await once(child, 'close')
  if (elapsed === undefined) throw new Error('The window never became ready.')
  return elapsed
}

/** A student comes back to the lab that they left open. */
export async function measureLaunch(app: App): Promise<Measurement[]> {
  await startLab(await app.launch(), 'round-robin')
  await app.quit()
  for (let visit = 0; visit < EARLIER_VISITS.count; visit++) {
    await timeLaunch(app, EMPTY, EARLIER_VISITS.stayMs)
    await timeLaunch(app, TIMESLICE, EARLIER_VISITS.stayMs)
  }
  // The launches take turns, so that both meet the same noise.
  const times: Record<'empty' | 'lab', number[]> = { empty: [], lab: [] }
  for (let launch = 0; launch < LAUNCHES; launch++) {
    times.empty.push(await timeLaunch(app, EMPTY))
    times.lab.push(await timeLaunch(app, TIMESLICE))
  }
  const [empty, lab] = [median(times.empty), median(times.lab)]
  return [
    { name: 'Launch to an empty Electron window', value: empty, unit: 'ms' },
    { name: 'Launch to an editable lab', value: lab, unit: 'ms' },
    { name: 'The same', value: lab / empty, unit: 'x empty window' },
  ]
}
