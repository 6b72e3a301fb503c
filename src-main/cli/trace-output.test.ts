import { join } from 'node:path'
import { expect } from 'vitest'
import { REPOSITORY, test } from './testing/shell'

const RUNAWAY = join(REPOSITORY, 'labs/examples/runaway')

/** Each track's events, by its name. */
function tracksOf(text: string) {
  const { traceEvents } = JSON.parse(text)
  const titles = traceEvents.filter(({ name }) => name === 'thread_name')
  const eventsOn = (tid) => traceEvents.filter((event) => event.tid === tid && event.ph !== 'M')
  return Object.fromEntries(titles.map(({ tid, args }) => [args.name, eventsOn(tid)]))
}

async function traced(shell, ...args) {
  const { status, stdout, stderr } = await shell.timeslice(
    'run',
    ...args,
    '--trace',
    't.json',
    '--json',
  )
  expect(status, stderr).toBe(0)
  const text = String(shell.read('t.json'))
  return { report: JSON.parse(stdout), tracks: tracksOf(text) }
}

const timeOf = (slices, name: string) =>
  slices.filter((slice) => slice.name === name).reduce((sum, { dur }) => sum + dur, 0)

function expectUnbroken(slices, end: number) {
  const ends = slices.map(({ ts, dur }) => ts + dur)
  expect([...slices.slice(1).map(({ ts }) => ts), end]).toEqual(ends)
}

test('the trace has every cycle, every tick and key, and what each process waited for', async ({
  shell,
}) => {
  const { report, tracks } = await traced(shell, RUNAWAY, '--cycles', '2e6', '--input', 'a')
  expect(tracks.CPU[0]).toMatchObject({ ts: 0, name: 'Kernel: boot' })
  for (const name of ['CPU', 'P0', 'P1', 'P2']) expectUnbroken(tracks[name], 2e6)
  for (const { name, userCycles } of report.processes)
    expect(timeOf(tracks.CPU, name)).toBe(userCycles)
  for (const [cause, cycles] of Object.entries(report.kernelCyclesByCause)) {
    expect(timeOf(tracks.CPU, `Kernel: ${cause}`)).toBe(cycles)
  }
  expect(tracks.Timer).toHaveLength(report.ticks)
  expect(tracks.Keyboard).toMatchObject([{ ts: 100_000, args: { key: 'a', console: 0 } }])
  const statesOf = (name) => [...new Set(tracks[name].map((slice) => slice.name))]
  expect(statesOf('P0')).toEqual(['Running', 'Ready'])
  expect(statesOf('P1')).toEqual(['Ready', 'Running', 'Blocked: sleeping'])
  expect(statesOf('P2')).toEqual(['Ready', 'Running', 'Blocked: waiting for key'])
})

test("a long run is whole, far past what the charts' log keeps", async ({ shell }) => {
  shell.write({
    'a.uasm': `.include "beta.uasm"
      BR(boot) JMP(XP)
      boot: CMOVE(user, XP) JMP(XP)
      user: SVC(1) BR(user)`,
  })
  const { tracks } = await traced(shell, 'a.uasm', '--cycles', '150003')
  expect(tracks.CPU.length).toBeGreaterThanOrEqual(100_000)
  expectUnbroken(tracks.CPU, 150_003)
})

test("a snapshot's trace includes its past", async ({ shell }) => {
  const input = ['--input', 'ab']
  const whole = await traced(shell, RUNAWAY, '--cycles', '900000', ...input)
  await shell.timeslice('run', RUNAWAY, '--cycles', '400003', ...input, '--save', 'half.tsnap')
  const resumed = await traced(shell, 'half.tsnap', '--cycles', '499997')
  expect(resumed.tracks).toEqual(whole.tracks)
})

test.for([
  [['a.uasm', '--trace', 'a.uasm'], /would replace a\.uasm/],
  [['a.uasm', '--trace', 'b.uasm'], /b\.uasm is one of the program's sources/],
  [['a.uasm', '--trace', 'out', '--save', 'out'], /would replace out/],
  [['a.uasm', '--trace', 'nowhere/t.json'], /Cannot save nowhere.t\.json: there is no such/],
])('refuses run %j', async ([args, cause], { shell }) => {
  shell.write({ 'a.uasm': '.include "beta.uasm"\n.include "b.uasm"\n', 'b.uasm': 'HALT()\n' })
  const { status, stderr } = await shell.timeslice('run', ...args)
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)])
  expect(String(shell.read('b.uasm'))).toBe('HALT()\n')
})
