/** What the app's processes cost, as Linux counts it. */
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { sum } from '@sim/source/sum'
import type { App } from '../../e2e/harness/app'

const TICKS_PER_SECOND = 100
/** In /proc/PID/stat, counted from the field after the name. */
const [USER_TICKS, SYSTEM_TICKS] = [11, 12]

interface Process {
  pid: number
  isEmulator: boolean
}

function processesOf(app: App): Promise<Process[]> {
  return app.inMain(({ app }) =>
    app.getAppMetrics().map(({ pid, serviceName = '' }) => ({
      pid,
      isEmulator: serviceName.includes('NodeService'),
    })),
  )
}

function cpuSeconds({ pid }: Process): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').map(Number)
  return (fields[USER_TICKS] + fields[SYSTEM_TICKS]) / TICKS_PER_SECOND
}

/** Of all the app's processes together, over the next `seconds`. */
export async function percentOfCore(app: App, seconds: number): Promise<number> {
  const processes = await processesOf(app)
  const before = sum(processes.map(cpuSeconds))
  await sleep(seconds * 1000)
  return (100 * (sum(processes.map(cpuSeconds)) - before)) / seconds
}

/** The proportional set size, which counts a page that processes share once. */
function megabytes({ pid }: Process): number {
  return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))![1]) / 1024
}

export async function megabytesHeld(app: App): Promise<{ total: number; emulator: number }> {
  const processes = await processesOf(app)
  const emulator = processes.find(({ isEmulator }) => isEmulator)
  if (!emulator) throw new Error('The app has no emulator process.')
  return { total: sum(processes.map(megabytes)), emulator: megabytes(emulator) }
}
