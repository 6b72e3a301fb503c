/** Whether the memory of `timeslice run` stays flat, however much the program prints. */
import { spawnSync } from 'node:child_process'
import { buildCommandLine } from './measure'
import type { Measurement, Suite } from './suite'

/** flood.uasm prints a character every second cycle. Both runs print more than the JSON keeps. */
const CHARACTERS = { short: 4e7, long: 2e8 }
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'

function peakMegabytes(characters: number, flags: string[]): number {
  const run = ['run', 'bench/workloads/flood.uasm', '--cycles', `${2 * characters}`, ...flags]
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, 'out/cli/main.js', ...run],
    { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' },
  )
  if (status !== 0) throw new Error(stderr)
  return Number(stderr.trim().split('\n').at(-1)) / 1024
}

function measure(...flags: string[]): Measurement[] {
  const name = `${['run', ...flags].join(' ')}, 200 million characters`
  const long = peakMegabytes(CHARACTERS.long, flags)
  const growth = long / peakMegabytes(CHARACTERS.short, flags)
  return [
    { name, value: long, unit: 'MB' },
    { name, value: growth, unit: 'x memory after a fifth', target: { atMost: 1.5 } },
  ]
}

export const suite: Suite = {
  name: 'output',
  async run() {
    buildCommandLine()
    return [...measure(), ...measure('--json')]
  },
}
