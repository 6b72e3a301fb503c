import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { KERNEL_CAUSES } from '../machine/contract'
import { BOOT, FIRST_CAUSE, FIRST_PROCESS } from './counters'
import { LOG_CAPACITY } from './event-log'
import { madeUpRun, naiveLongestWait, naiveSums, type Step } from './testing/made-up-run'
import { createTrace, loadTrace, type Trace } from './trace'

const [, TIMER, KEYBOARD, , SERVICE] = KERNEL_CAUSES.keys()

function play(trace: Trace, steps: Step[]): Trace {
  for (const step of steps) step.tell(trace)
  if (steps.length > 0) trace.advanceTo(steps.at(-1)!.time)
  return trace
}

const fraction = fc.double({ min: 0, max: 1, noNaN: true })
const runs = fc
  .record({
    seed: fc.nat(),
    count: fc.constantFrom(3, 40, 500, 500, 3000, LOG_CAPACITY + 20_000),
    maxGap: fc.constantFrom(2, 300, 20_000, 5_000_000),
  })
  .map(({ seed, count, maxGap }) => madeUpRun(seed, count, maxGap))
const options = { seed: 6004, numRuns: 40, endOnFailure: true }
const sameBytes = (a: Trace, b: Trace) => Buffer.from(a.save()).equals(b.save())

describe('against a naive model', () => {
  test('totals and waits are exact', () => {
    const property = fc.property(runs, fc.nat(5000), (steps, after) => {
      const trace = play(createTrace(), steps)
      const present = trace.present + after + 1
      trace.advanceTo(present)
      expect(trace.totals()).toEqual(naiveSums(steps, [0, present], present).flat())
      for (let process = 0; process < 5; process++) {
        expect(trace.measures().waits(process).longest.cycles).toBe(
          naiveLongestWait(steps, process, present),
        )
      }
    })
    fc.assert(property, options)
  })

  test('buckets cover any window with exact sums', () => {
    const property = fc.property(runs, fraction, fc.nat(24), (steps, where, zoom) => {
      const trace = play(createTrace(), steps)
      const from = Math.floor(where * trace.present)
      const to = Math.min(trace.present, from + Math.ceil(trace.present / 2 ** zoom))
      const { edges, amounts } = trace.buckets(from, to, 12)
      expect(edges[0]).toBeLessThanOrEqual(from)
      expect(edges.at(-1)).toBeGreaterThanOrEqual(to)
      expect(edges.length).toBeLessThanOrEqual(14)
      expect(amounts.map((row) => [...row])).toEqual(naiveSums(steps, edges, trace.present))
    })
    fc.assert(property, { ...options, numRuns: 120 })
  })

  test('recent detail names the owner of every cycle', () => {
    const property = fc.property(runs, fc.integer({ min: 1, max: 400 }), (steps, back) => {
      const trace = play(createTrace(), steps)
      const from = steps.at(-back)?.time ?? 0
      const to = Math.ceil((from + trace.present) / 2)
      fc.pre(to > from)
      const { spans } = trace.detail(from, to, 1000)!
      const ownerAt = (time: number) => steps.findLast((step) => step.time <= time)?.owner ?? BOOT
      expect(spans[0].start).toBeLessThanOrEqual(from)
      expect(spans.at(-1)!.end).toBeGreaterThanOrEqual(to)
      spans.forEach(({ start, end, owner }, index) => {
        expect([ownerAt(start), ownerAt(end - 1)]).toEqual([owner, owner])
        if (index > 0) expect(start).toBe(spans[index - 1].end)
      })
    })
    fc.assert(property, options)
  })
})

describe('in time', () => {
  test('a run that is cut, saved and loaded equals the uncut run', () => {
    const property = fc.property(runs, fraction, (steps, where) => {
      const cut = Math.floor(where * steps.length)
      const loaded = loadTrace(play(createTrace(), steps.slice(0, cut)).save())
      expect(sameBytes(play(loaded, steps.slice(cut)), play(createTrace(), steps))).toBe(true)
    })
    fc.assert(property, options)
  })

  test('going back shows the past, and going forward counts nothing twice', () => {
    const property = fc.property(runs, fraction, fc.boolean(), (steps, where, replay) => {
      const cut = Math.floor(where * steps.length)
      const past = play(createTrace(), steps.slice(0, cut))
      const trace = play(createTrace(), steps)
      const end = trace.mark()
      trace.seek(past.mark())
      expect(trace.totals()).toEqual(past.totals())
      expect(loadTrace(trace.save()).totals()).toEqual(past.totals())
      if (replay) play(trace, steps.slice(cut))
      else trace.seek(end)
      expect(sameBytes(trace, play(createTrace(), steps))).toBe(true)
    })
    fc.assert(property, options)
  })

  test('a new future leaves nothing of the old one', () => {
    const property = fc.property(runs, fc.nat(), (steps, seed) => {
      const trace = play(createTrace(), steps)
      trace.seek(createTrace().mark())
      trace.discardFuture()
      const other = madeUpRun(seed, 300, 9000, 2)
      expect(sameBytes(play(trace, other), play(createTrace(), other))).toBe(true)
    })
    fc.assert(property, options)
  })

  test('old detail is merged, and says so', () => {
    const trace = play(createTrace(), madeUpRun(1, 2 * LOG_CAPACITY, 300))
    expect(trace.detail(5000, 5100, 1000)).toBeUndefined()
    expect(trace.buckets(5000, 5100, 100).coarse).toBe(true)
    expect(trace.buckets(trace.present - 100, trace.present, 100).coarse).toBe(false)
  })
})

describe('responsiveness', () => {
  test('sleep is a wait, but not one of a process known to be ready', () => {
    const trace = createTrace()
    trace.enterUser(11, 0)
    trace.enterKernel(101, TIMER)
    trace.enterUser(131, 0)
    trace.enterKernel(201, SERVICE)
    trace.waits(220, 0, 'SLEEPING')
    trace.enterUser(221, 1)
    trace.advanceTo(1000)
    expect(trace.detail(500, 900, 10)!.blocked).toEqual([
      { process: 0, start: 500, end: 900, reason: 'SLEEPING' },
    ])
    expect(trace.detail(150, 210, 10)!.blocked).toEqual([])
    expect(trace.measures().waits(0)).toEqual({
      longest: { start: 200, cycles: 800 },
      longestReady: { start: 100, cycles: 30 },
    })
    expect(trace.detail(150, 210, 10)!.spans).toEqual([
      { start: 130, end: 200, owner: FIRST_PROCESS },
      { start: 200, end: 220, owner: FIRST_CAUSE + SERVICE },
    ])
  })

  test('an echo is the same character on the same console', () => {
    const code = (character: string) => character.charCodeAt(0)
    const trace = createTrace()
    trace.enterUser(1, 2)
    for (const key of 'xa\r') trace.key(100, 1, code(key))
    trace.enterKernel(150, SERVICE)
    trace.output(160, 0, code('a'))
    trace.output(170, 1, code('?'))
    trace.output(200, 1, code('A'))
    trace.output(250, 1, code('x'))
    trace.output(400, 1, code('\n'))
    trace.key(500, 0, code('k'))
    trace.enterKernel(501, KEYBOARD)
    trace.output(540, 0, code('k'))
    expect(trace.echoTimes()).toMatchObject([
      { console: 1, process: 2, count: 2, totalCycles: 400, longestCycles: 300 },
      { console: 0, process: -1, count: 1, totalCycles: 40, longestCycles: 40 },
    ])
  })
})

describe('loading', () => {
  const saved = play(createTrace(), madeUpRun(7, 200, 100)).save()

  test('names what is wrong', () => {
    const edited = (from: string, to: string) =>
      Buffer.from(Buffer.from(saved).toString('latin1').replace(from, to), 'latin1')
    expect(() => loadTrace(new Uint8Array())).toThrow('cut short')
    expect(() => loadTrace(saved.subarray(0, -8))).toThrow('wrong length')
    expect(() => loadTrace(edited('"version":2', '"version":3'))).toThrow('newer version')
    expect(() => loadTrace(edited('"owner"', '"other"'))).toThrow('bad mark.tally.owner')
  })

  test('refuses altered bytes, or gives a trace that still works', () => {
    const property = fc.property(fc.nat(saved.length - 1), fc.nat(255), (at, byte) => {
      const bytes = saved.slice()
      bytes[at] = byte
      let trace: Trace
      try {
        trace = loadTrace(bytes)
      } catch (error) {
        expect((error as Error).message).toMatch(/^The chart history/)
        return
      }
      const { amounts } = trace.buckets(0, trace.present, 50)
      const cycles = amounts.slice(FIRST_CAUSE).flatMap((row) => [...row])
      expect(cycles.reduce((sum, each) => sum + each)).toBe(trace.present)
    })
    fc.assert(property, { ...options, numRuns: 2000 })
  })
})
