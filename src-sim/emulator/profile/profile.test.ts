import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { kernelDesigns, kernelProject } from '../../processes/testing/random-kernels'
import { TestEmulator } from '../testing/emulator'
import { example, SHAPES, TYPEWRITER } from '../testing/projects'
import { MAX_AUTOMATIC_CYCLES, RECENT_CYCLES } from './request'

async function profileOf(emulator, range = 'automatic') {
  const to = range.to ?? emulator.loaded.machine.cycles
  const isDone = (view) => view.profile?.to === to && view.progress === undefined
  return (await emulator.look('profile', range, isDone)).profile
}

async function profileAt(files, cycle: number) {
  const emulator = await TestEmulator.booted(files)
  await emulator.call('goToCycle', cycle)
  return { emulator, profile: await profileOf(emulator) }
}

const named = (owner, name: string) => owner.functions.find((each) => each.name === name)
const total = (items, field: string) => items.reduce((sum, item) => sum + item[field], 0)

/** Every path of calls, as `main > printf`. */
function pathsOf(owner): string[] {
  const below = (call, prefix: string) =>
    call.callees.flatMap((callee) => {
      const path = prefix + owner.functions[callee.function].name
      return [path, ...below(callee, `${path} > `)]
    })
  return owner.roots.flatMap((root) => below(root, root.cause ? `${root.cause} > ` : ''))
}

/** The cycles of each process and each of the kernel's causes. */
function sharesOf({ owners }) {
  return Object.fromEntries(
    owners.flatMap(({ process, roots }) =>
      roots.map((root) => [process?.name ?? root.cause, root.total]),
    ),
  )
}

async function chartOf(emulator) {
  const { processes, kernelCycles } = await emulator.look('cpuTime')
  const all = [
    ...processes.map(({ name, cycles }) => [name, cycles]),
    ...Object.entries(kernelCycles),
  ]
  return Object.fromEntries(all.filter(([, cycles]) => cycles > 0))
}

const uasm = (body: string) => ({ 'a.uasm': `.include "beta.uasm"\n${body}` })

test.each([
  ['round-robin', example('round-robin')],
  ['vector-table', example('vector-table')],
  ['isolation', example('isolation')],
  ['runaway', example('runaway')],
  ['a kernel in assembly', TYPEWRITER],
])('the totals of %s are those of the CPU time chart, as it runs on', async (_, files) => {
  const emulator = await TestEmulator.booted(files)
  // The last goes back, and its key then starts another future.
  for (const cycle of [10_000, 20_070, 150_001, 60_000, 90_000]) {
    await emulator.call('goToCycle', cycle)
    const profile = await profileOf(emulator)
    expect(sharesOf(profile)).toEqual(await chartOf(emulator))
    for (const { functions, roots, cycles } of profile.owners) {
      expect(total(functions, 'self') + total(roots, 'self')).toBe(cycles)
      for (const each of functions) expect(total(each.lines, 'total')).toBe(each.total)
    }
    await emulator.call('typeKeys', { console: 0, codes: [65] })
  }
})

test('so are those of kernels unlike ours, and moved code keeps its lines', async () => {
  const property = fc.asyncProperty(kernelDesigns, async (design) => {
    const { emulator, profile } = await profileAt(kernelProject(design), 30_000)
    expect(sharesOf(profile)).toEqual(await chartOf(emulator))
    if (design.flaw !== 'none') return
    const unnamed = profile.owners.filter((owner) => named(owner, 'no source'))
    expect(unnamed).toEqual([])
  })
  await fc.assert(property, { seed: 14, numRuns: 16 })
}, 60_000)

test('what a call of Scheduler costs is what stepping through it takes, line by line', async () => {
  const emulator = await TestEmulator.booted(example('round-robin'))
  const now = () => emulator.loaded.machine.cycles
  await emulator.runTo('ProcTable[Cur].state = UserMState;')
  const stepped = []
  for (let count = 0; count < 5; count++) {
    const [{ line }, before] = [(await emulator.look('status')).position.source, now()]
    await emulator.step('over')
    stepped.push({ line, total: now() - before })
  }
  await emulator.call('goToCycle', 25_000)
  const [kernel] = (await profileOf(emulator)).owners
  const scheduler = named(kernel, 'Scheduler')
  expect(scheduler.calls).toBe(1)
  expect(scheduler.lines.slice(1, 6)).toMatchObject(stepped)
  const callees = ['NextReady', 'LoadPageMap'].map((name) => named(kernel, name))
  expect(scheduler.total - scheduler.self).toBe(
    total(
      callees.map((f) => ({ each: f.total / f.calls })),
      'each',
    ),
  )
  expect(pathsOf(kernel)).toContain('timer > clock_h > Clock_Handler > Scheduler > NextReady')
  expect(named(kernel, 'clock_h')).toMatchObject({ calls: 2, self: 2 * 66 })
  expect(kernel.roots.find(({ cause }) => cause === 'timer')).toMatchObject({ calls: 2, self: 2 })
})

test('C: recursion, calls through a pointer and the library', async () => {
  const { profile } = await profileAt(SHAPES, 5000)
  const [owner] = profile.owners
  expect(named(owner, 'factorial').calls).toBe(4 + 2 + 2)
  expect(named(owner, 'factorial').total).toBe(named(owner, 'factorial').self)
  const paths = pathsOf(owner).map((path) => path.replace('boot > ', ''))
  expect(paths).toEqual(
    expect.arrayContaining(['main > factorial', 'main > twice > factorial', 'main > printf']),
  )
  expect(paths.filter((path) => /factorial.*factorial/.test(path))).toEqual([])
})

describe('assembly', () => {
  test('a procedure runs from its call to its return, whatever its labels and link register', async () => {
    const source = uasm(`
      start: CALL(outer) CALL(outer)
      done:  HALT()
      outer: CMOVE(3, R1)
      loop:  BR(leaf, R5)
             SUBC(R1, 1, R1) BNE(R1, loop)
             RTN()
      leaf:  JMP(R5)`)
    const [owner] = (await profileAt(source, 100)).profile.owners
    expect(
      owner.functions.map(({ name, calls, self, total }) => [name, calls, self, total]),
    ).toEqual([
      ['start', 1, 2, 30],
      ['outer', 2, 22, 28],
      ['leaf', 6, 6, 6],
      ['done', 1, 1, 1],
    ])
  })

  test("a process's first label is entered once", async () => {
    const source = uasm('CMOVE(spin, XP) JMP(XP) spin: BR(spin)')
    const [, process] = (await profileAt(source, 12)).profile.owners
    expect(process.functions).toMatchObject([{ name: 'spin', calls: 1, total: 10 }])
  })

  test('a return to another place finds the stack again', async () => {
    const source = uasm(`
      start: CMOVE(stack, SP)
      again: CALL(skip) HALT() BR(again)
      skip:  ADDC(LP, 4, LP) RTN()
      stack: STORAGE(8)`)
    const [owner] = (await profileAt(source, 401)).profile.owners
    expect(pathsOf(owner)).toEqual(['boot > start', 'boot > again', 'boot > again > skip'])
    expect(named(owner, 'skip')).toMatchObject({ calls: 100, self: 200 })
  })

  test('calls that never return, and code with no source, are counted', async () => {
    const endless = await profileAt(uasm('spin: CALL(spin)'), 300_000)
    expect(endless.profile.owners[0].functions).toMatchObject([{ name: 'spin', self: 300_000 }])
    const astray = await profileAt(uasm('BR(0x400)'), 100)
    expect(astray.profile.owners[0].functions).toMatchObject([
      { name: 'a.uasm', self: 1 },
      { name: 'no source', self: 1 },
    ])
  })
})

test('a stretch that begins inside calls knows its callers', async () => {
  const { emulator, profile: whole } = await profileAt(example('round-robin'), 200_000)
  const known = whole.owners.flatMap(pathsOf)
  for (const from of [20_100, 33_333, 70_001]) {
    await emulator.call('goToCycle', from)
    const before = await chartOf(emulator)
    await emulator.call('goToCycle', 150_000)
    const after = Object.entries(await chartOf(emulator))
    const used = after.map(([name, cycles]) => [name, cycles - (before[name] ?? 0)])
    const part = await profileOf(emulator, { from, to: 150_000 })
    expect(sharesOf(part)).toEqual(Object.fromEntries(used.filter(([, cycles]) => cycles > 0)))
    expect(known).toEqual(expect.arrayContaining(part.owners.flatMap(pathsOf)))
    await profileOf(emulator, { from: 0, to: 1 })
  }
})

test('of a long run it covers the end', { timeout: 60_000 }, async () => {
  const end = MAX_AUTOMATIC_CYCLES + 1
  const { profile } = await profileAt(uasm('spin: BR(spin)'), end)
  expect(profile).toMatchObject({ from: end - RECENT_CYCLES, owners: [{ cycles: RECENT_CYCLES }] })
})

test('a replay stops when nobody watches', async () => {
  const emulator = await TestEmulator.booted(uasm('spin: BR(spin)'))
  await emulator.call('goToCycle', 3e8)
  const borrow = vi.spyOn(emulator.loaded.history, 'borrow')
  await emulator.look('profile', 'wholeRun', ({ progress }) => progress! > 0)
  const run = vi.spyOn(Object.getPrototypeOf(emulator.loaded.machine), 'run')
  await vi.waitFor(
    async () => {
      run.mockClear()
      await setTimeout(50)
      expect(run).not.toHaveBeenCalled()
    },
    { timeout: 4000 },
  )
  run.mockRestore()
  expect(borrow).toHaveBeenCalledOnce()
})
