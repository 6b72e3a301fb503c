import { describe, expect, test, vi } from 'vitest'
import { finish } from '../../machine/task'
import { KERNEL_CAUSES } from '../../machine/contract'
import { FIRST_CAUSE, FIRST_PROCESS } from '../../trace/counters'
import { buildSources } from '../../project/project-sources'
import { Session } from '../session'
import { cpuTimeOf } from './cpu-time'
import spinners from './fixtures/spinners.uasm?raw'
import { pinnedRun, pinRun, unpinRun } from './pin'
import { timelineOf, type Timeline } from './timeline'
import type { TimelineRequest } from './timeline-request'

/** With this, the log's 65,536 events last about 11 million cycles. */
const SHORT_PERIOD = 500

function boot({ quantum = 2, timerPeriod = 10_000 } = {}, session = new Session(() => {})) {
  const source = spinners.replace('QUANTUM = 2', `QUANTUM = ${quantum}`)
  const program = buildSources({ entry: 'k.uasm', files: { 'k.uasm': source } }).program!
  session.load({ ...program, config: { ...program.config, timerPeriod } })
  return session
}

const goTo = (session: Session, cycle: number) => finish(session.require().history.goTo(cycle))
const look = (session: Session, request: Partial<TimelineRequest> = {}, previous?: Timeline) =>
  timelineOf(session, { span: 'usual', pixels: 800, ...request }, previous)!
const switchesIn = ({ activity }: Pick<Timeline, 'activity'>) =>
  activity.kind === 'detail' ? activity.markers.filter(({ kind }) => kind === 'switch').length : NaN

async function settled(session: Session, request: Partial<TimelineRequest>) {
  await vi.waitUntil(() => !look(session, request).recovering, { timeout: 30_000 })
  return look(session, request)
}

describe('CPU time', () => {
  test("its history adds up to the machine's own accounts", () => {
    const session = boot()
    goTo(session, 1_234_567)
    const { processes, kernelCycles, history } = cpuTimeOf(session.require())
    const totals = history.amounts.map((row) => row.reduce((sum, each) => sum + each))
    expect(totals.slice(FIRST_PROCESS)).toEqual(processes.map((process) => process.cycles))
    expect(totals.slice(FIRST_CAUSE, FIRST_PROCESS)).toEqual(
      KERNEL_CAUSES.map((cause) => kernelCycles[cause]),
    )
  })

  test.each([1, 8])('with a quantum of %i, each waits out two turns and a handler', (quantum) => {
    const session = boot({ quantum })
    goTo(session, 1_000_000)
    const waits = cpuTimeOf(session.require()).processes.map((each) => each.waits!.longest.cycles)
    expect(waits).toEqual(Array(3).fill(2 * quantum * 10_000 + 213))
  })

  test('an echo from the keyboard handler is timed', () => {
    const session = boot()
    goTo(session, 25_000)
    session.typeKeys(0, [65])
    goTo(session, 26_000)
    // The interrupt, the vector's BR, RDCHAR and WRCHAR.
    expect(cpuTimeOf(session.require()).processes[0].response).toEqual({
      keys: 1,
      meanCycles: 4,
      longestAt: 25_000,
      longestCycles: 4,
    })
  })
})

describe('the timeline', () => {
  test('a pinned run outlasts a build, and the usual window shows the quantum', () => {
    const session = boot({ quantum: 1 })
    expect(() => pinRun(session)).toThrow('nothing to pin')
    goTo(session, 2_000_500)
    pinRun(session)
    goTo(boot({ quantum: 8 }, session), 3_000_500)
    const timeline = look(session)
    expect([switchesIn(timeline.pinned!), switchesIn(timeline)]).toEqual([80, 10])
    expect(pinnedRun(session)!.cpuTime.cycles).toBe(2_000_500)
    unpinRun(session)
    expect(look(session).pinned).toBeUndefined()
  })

  test('holds still when more than a window passes between frames', () => {
    const session = boot()
    vi.spyOn(session, 'activity', 'get').mockReturnValue('run')
    let timeline = look(session)
    for (const cycle of [2_012_345, 5_043_210, 9_077_777]) {
      goTo(session, cycle)
      timeline = look(session, {}, timeline)
      expect(timeline.to % 60_000).toBe(212)
    }
  })

  test('merged detail comes back as it first was, at any cycle', async () => {
    const session = boot({ timerPeriod: SHORT_PERIOD })
    const requests = [0, 2_000_100, 3_000_205, 3_000_400].map((from) => ({ from, span: 2000 }))
    goTo(session, 3_000_900)
    session.typeKeys(0, [97])
    goTo(session, 4_000_000)
    const before = requests.map((request) => look(session, request).activity)
    goTo(session, 20_000_000)
    expect(session.require().trace.detail(3_000_000, 3_002_000, 1000)).toBeUndefined()
    for (const [index, request] of requests.entries()) {
      expect((await settled(session, request)).activity).toEqual(before[index])
    }
    expect(session.require().machine.cycles).toBe(20_000_000)
  })

  test('going back keeps the future in sight until a key replaces it', async () => {
    const session = boot({ timerPeriod: SHORT_PERIOD })
    const request = { from: 1_000_000, span: 4000 }
    goTo(session, 20_000_000)
    const before = await settled(session, request)
    goTo(session, 1_000_300)
    expect(await settled(session, request)).toEqual({ ...before, present: 1_000_300 })
    expect(cpuTimeOf(session.require()).history.edges.at(-1)).toBe(1_000_300)

    session.typeKeys(0, [97])
    goTo(session, 1_004_000)
    const { activity, end } = await settled(session, request)
    expect(end).toBe(1_004_000)
    expect(activity).toMatchObject({
      markers: expect.arrayContaining([expect.objectContaining({ kind: 'echo', code: 97 })]),
    })
  })
})
