/** How fast, how responsive and how frugal the window is around a running machine. */
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import { sum } from '@sim/source/sum'
import type { App } from '../../e2e/harness/app'
import { cycleOf, showPanel } from '../../e2e/harness/workspace'
import { median } from '../measure'
import type { Measurement } from '../suite'
import { EXAMPLE, runExample } from './bench-app'
import { percentOfCore } from './processes'

const CHARTS = { 'cpu-time': 'CPU time', timeline: 'Timeline' }
const RATE_SECONDS = 5
/** A processor's speed drifts, so the app and the command line take turns. */
const RATE_ROUNDS = 5
const COMMAND_LINE_CYCLES = 4e9
/** Long enough that one collection of garbage does not decide the figure. */
const CPU_SECONDS = 30
/** In real time, it takes about this long for the hot code to be found and translated. */
const WARMING_SECONDS = 20
const SETTLE_MS = 1000
/** For work done once after a pause: the automatic checkpoint, and V8 giving back memory. */
const SETTLING_SECONDS = 45
const PAUSES = 20

function commandLineRate(cycles: number): number {
  const args = ['run', join('labs/examples', EXAMPLE), '--cycles', String(cycles), '--json']
  const options = { encoding: 'utf8', maxBuffer: 2 ** 30 } as const
  const run = JSON.parse(execFileSync(process.execPath, ['out/cli/main.js', ...args], options))
  return run.cycles / run.runSeconds
}

/** Chromium reports each task of the window's thread that takes over 50 ms. */
function longTasksDuring(page: Page, seconds: number): Promise<number> {
  return page.evaluate(async (milliseconds) => {
    let count = 0
    const observer = new PerformanceObserver((tasks) => (count += tasks.getEntries().length))
    observer.observe({ type: 'longtask' })
    await new Promise((later) => setTimeout(later, milliseconds))
    observer.disconnect()
    return count
  }, seconds * 1000)
}

/** Each frame changes the cycle in the status bar. */
function framesPerSecond(page: Page): Promise<number> {
  return page.getByTestId('machine-cycle').evaluate(async (cycle, seconds) => {
    let count = 0
    const observer = new MutationObserver(() => count++)
    observer.observe(cycle, { subtree: true, characterData: true, childList: true })
    await new Promise((later) => setTimeout(later, seconds * 1000))
    observer.disconnect()
    return count / seconds
  }, RATE_SECONDS)
}

interface FlatOut {
  rate: number
  longTasks: number
}

async function flatOut(page: Page): Promise<FlatOut> {
  const [before, start] = [await cycleOf(page), performance.now()]
  const longTasks = await longTasksDuring(page, RATE_SECONDS)
  return {
    rate: ((await cycleOf(page)) - before) / ((performance.now() - start) / 1000),
    longTasks,
  }
}

/** From a click on the toolbar's button until the status bar says `state`. */
function millisecondsUntil(page: Page, button: string, state: string): Promise<number> {
  return page.getByRole('button', { name: button, exact: true }).evaluate(async (button, state) => {
    const status = document.querySelector('[data-testid=machine-state]')!
    const start = performance.now()
    await new Promise<void>((shown) => {
      const observer = new MutationObserver(() => {
        if (status.textContent?.trim() !== state) return
        observer.disconnect()
        shown()
      })
      observer.observe(status, { subtree: true, characterData: true, childList: true })
      ;(button as HTMLElement).click()
    })
    return performance.now() - start
  }, state)
}

/** Each chart in turn, then the command line. All start from reset, as the example's work changes. */
async function compareRates(page: Page): Promise<Measurement[]> {
  const charts = Object.entries(CHARTS)
  const rounds: { commandLine: number; inApp: FlatOut[] }[] = []
  while (rounds.length < RATE_ROUNDS) {
    const inApp = []
    for (const [id] of charts) {
      await showPanel(page, id)
      await millisecondsUntil(page, 'Power-cycle', 'Paused')
      await millisecondsUntil(page, 'Run', 'Running')
      await sleep(SETTLE_MS)
      inApp.push(await flatOut(page))
    }
    await millisecondsUntil(page, 'Pause', 'Paused')
    await sleep(SETTLE_MS)
    rounds.push({ inApp, commandLine: commandLineRate(COMMAND_LINE_CYCLES) })
    await millisecondsUntil(page, 'Run', 'Running')
  }
  return [
    {
      name: `${EXAMPLE} on the command line`,
      value: median(rounds.map(({ commandLine }) => commandLine)) / 1e6,
      unit: 'M cycles/s',
    },
    ...charts.flatMap(([, title], chart) => [
      {
        name: `Flat out in the app, showing ${title}`,
        value:
          100 * median(rounds.map(({ inApp, commandLine }) => inApp[chart].rate / commandLine)),
        unit: '% of the command line',
        target: { atLeast: 70 },
      },
      {
        name: 'UI tasks over 50 ms meanwhile',
        value: sum(rounds.map(({ inApp }) => inApp[chart].longTasks)),
        unit: '',
        target: { atMost: 0 },
      },
    ]),
  ]
}

/** Leaves the machine paused. */
async function pauseTimes(page: Page): Promise<number[]> {
  const times = [await millisecondsUntil(page, 'Pause', 'Paused')]
  while (times.length < PAUSES) {
    await millisecondsUntil(page, 'Run', 'Running')
    await sleep(SETTLE_MS / 4)
    times.push(await millisecondsUntil(page, 'Pause', 'Paused'))
  }
  return times
}

export async function measureRunning(app: App): Promise<Measurement[]> {
  await runExample(app, 'realTime')
  const { page } = app
  const warming = await percentOfCore(app, WARMING_SECONDS)
  const realTime = await percentOfCore(app, CPU_SECONDS)
  const frames = await framesPerSecond(page)
  await app.menu('machine.speed.flatOut')
  const rates = await compareRates(page)
  await showPanel(page, 'cpu-time')
  await sleep(SETTLE_MS)
  const pauses = await pauseTimes(page)
  const settling = await percentOfCore(app, SETTLING_SECONDS)
  const paused = await percentOfCore(app, CPU_SECONDS)

  return [
    ...rates,
    { name: 'The first pause', value: pauses[0], unit: 'ms' },
    { name: 'The median pause', value: median(pauses), unit: 'ms' },
    {
      name: `The slowest of ${PAUSES} pauses`,
      value: Math.max(...pauses),
      unit: 'ms',
      target: { atMost: 100 },
    },
    { name: `The first ${SETTLING_SECONDS} s paused`, value: settling, unit: '% of a core' },
    { name: 'Paused after that', value: paused, unit: '% of a core', target: { atMost: 1 } },
    { name: 'Frames in real time', value: frames, unit: 'a second' },
    { name: `The first ${WARMING_SECONDS} s in real time`, value: warming, unit: '% of a core' },
    {
      name: 'In real time after that',
      value: realTime,
      unit: '% of a core',
    },
  ]
}
