import { beforeEach, describe, expect, test } from 'vitest'
import { TestEmulator } from '../testing/emulator'
import { example } from '../testing/projects'

const ROUND_ROBIN = example('round-robin')
const STAYING = { stayWithProcess: true }

let emulator: TestEmulator
beforeEach(async () => void (emulator = await TestEmulator.booted(ROUND_ROBIN)))

const cycles = () => emulator.loaded.machine.cycles
const process = async () => (await emulator.look('status')).process?.name

/** What the Variables panel shows of one process, or of the CPU, in its outermost frame. */
async function seen(process?: number) {
  const { frames } = await emulator.look('callStack', { process }, ({ searching }) => !searching)
  const context = { process, frame: frames.length - 1 }
  const { locals, globals } = await emulator.look('variables', {
    context,
    watches: [],
    unfolded: [],
  })
  return [frames, [...locals, ...globals].map(({ name, text }) => `${name} = ${text}`)]
}

describe('breakpoints', () => {
  test("tell apart the programs that share a virtual address, and read the kernel's names", async () => {
    await emulator.runTo('if (steps > most)', { condition: 'n == 27 && TOD >= 2' })
    expect([await process(), await emulator.show('steps')]).toEqual(['P1', '111'])
  })

  test('in the kernel, filter on the process that it interrupted', async () => {
    await emulator.breakAt('Cur = NextReady()', { process: 1 })
    for (const tick of ['4', '10']) {
      await emulator.runToStop()
      expect([await emulator.show('Cur'), await emulator.show('TOD')]).toEqual(['1', tick])
    }
    await emulator.call('continueBackwards')
    expect(await emulator.show('TOD')).toBe('4')
  })

  test('are met backwards exactly where they were met forwards, with watchpoints too', async () => {
    const every = (text, condition) => ({ ...emulator.lineOf(text), enabled: true, condition })
    await emulator.call('goToCycle', 2_000_000)
    await emulator.call('addWatchpoint', { expression: 'Cur' })
    await emulator.call('setBreakpoints', [
      every('primes += is_prime', 'n % 50 == 0'),
      every('if (steps > most)', 'steps > 100'),
      every('TOD = TOD + 1', 'Cur == 2'),
    ])
    const forwards = []
    while (forwards.length < 30) forwards.push([await emulator.runToStop(), cycles()])
    expect(new Set(forwards.map(([stop]) => stop.message.split(' wrote')[0])).size).toBe(4)
    for (const stop of forwards.slice(0, -1).reverse()) {
      expect([await emulator.call('continueBackwards'), cycles()]).toEqual(stop)
    }
  })

  test('stay with their line through a rebuild that moves its code', async () => {
    await emulator.breakAt('TOD = TOD + 1')
    await emulator.build({
      ...ROUND_ROBIN,
      'clock.uasm': `STORAGE(50) ${ROUND_ROBIN['clock.uasm']}`,
    })
    await emulator.runToStop()
    expect(await emulator.currentLine()).toBe('TOD = TOD + 1;')
  })
})

test("a watchpoint on a process's variable is not set off by others at that address", async () => {
  await emulator.call('runUntil', 'userReturn')
  await emulator.call('addWatchpoint', { expression: 'seed', context: { process: 2 } })
  expect((await emulator.runToStop())?.message).toMatch(/^darts.c:\d+ wrote 1015568748 .* to seed/)
  expect(await process()).toBe('P2')
})

test('the call stack goes on through the interrupt, into the process with its locals', async () => {
  await emulator.call('goToCycle', 19_999)
  const [interrupted, locals] = await seen()
  await emulator.runTo('return turn;')
  const [frames, throughKernel] = await seen()
  expect(frames).toMatchObject([
    ...['NextReady', 'Scheduler', 'Clock_Handler', 'clock_h'].map((name) => ({ name })),
    { ...interrupted[0], interruption: 'A timer interrupt took the CPU from P0.' },
    ...interrupted.slice(1),
  ])
  expect(throughKernel).toEqual(locals)
  expect(locals).toContainEqual(expect.stringMatching(/^primes = \d\d$/))
})

describe('a process that is switched out', () => {
  test('shows as it left the CPU, even when the kernel has spoilt its entry', async () => {
    await emulator.call('goToCycle', 59_999)
    const left = await seen()
    await emulator.call('goToCycle', 90_000)
    await emulator.call('assign', { expression: 'ProcTable[2].state.R[27]', value: '0' })
    expect(await process()).toBe('P1')
    expect(await seen(2)).toEqual(left)
  })

  test("is read from the kernel's table before it has run", async () => {
    expect(await emulator.frames(2)).toEqual([])
    await emulator.call('runUntil', 'userReturn')
    expect(await emulator.look('callStack', { process: 2 })).toMatchObject({
      origin: 'table',
      frames: [{ name: 'start-up code' }],
    })
  })

  test('has its variables in memory edited, and those in registers refused', async () => {
    await emulator.call('goToCycle', 70_000)
    const context = { process: 2, frame: 9 }
    await emulator.call('assign', { expression: 'seed', value: '99', context })
    expect(await emulator.show('seed', context)).toBe('99')
    await expect(
      emulator.call('assign', { expression: 'hits', value: '0', context }),
    ).rejects.toThrow('not in memory or in a register of the CPU')
  })
})

describe('stepping', () => {
  test('into an interrupt, through the scheduler, and out into the next process', async () => {
    await emulator.call('goToCycle', 19_999)
    await emulator.step('into')
    expect((await emulator.look('status')).supervisor).toBe(true)
    await emulator.call('runToLine', emulator.lineOf('CALL(Clock_Handler)'))
    expect(await emulator.step('into')).toBe('TOD = TOD + 1;')
    expect(await emulator.step('over')).toBe('WakeSleepers();')
    expect(await emulator.step('out')).toMatch(/^LD\(UserMState\+0, R0\)/)
    await emulator.step('out')
    expect([await process(), await emulator.step('over')]).toEqual(['P1', 'int most = 0;'])
  })

  test('with one process meets the same lines as if it ran alone, both ways', async () => {
    async function walk(kind: 'into' | 'back') {
      const places = []
      for (let count = 0; count < 12; count++) {
        await emulator.step(kind, STAYING)
        const { pc, process } = await emulator.look('status')
        places.push([pc, process?.name, await emulator.show('n')])
      }
      return places
    }
    await emulator.call('goToCycle', 19_980)
    const shared = await walk('into')
    expect(cycles()).toBeGreaterThan(60_000)
    expect((await walk('back')).map(([, name]) => name)).toEqual(Array(12).fill('P0'))
    expect(cycles()).toBeLessThan(20_000)

    await emulator.call('goToCycle', 19_980)
    await emulator.call('assign', { expression: 'TicksLeft', value: '1000' })
    expect(await walk('into')).toEqual(shared)
    expect(cycles()).toBeLessThan(30_000)
  })

  test('over a call during which other processes run, and back over it', async () => {
    await emulator.runTo('primes += is_prime(n)', { condition: 'n == 50' })
    const before = cycles()
    await emulator.call('assign', { expression: 'n', value: '1000000007' })
    expect(await emulator.step('over')).toBe('if (n % 1000 == 0)')
    expect(cycles()).toBeGreaterThan(before + 500_000)
    await emulator.step('back', { over: true })
    expect(cycles()).toBe(before)
  })
})

test('who last wrote follows a register back through the process table', async () => {
  await emulator.call('goToCycle', 59_000)
  await emulator.call('runUntil', 'contextSwitch')
  const trail = []
  for (const expression of ['R12', 'UserMState.R[12]', 'ProcTable[0].state.R[12]']) {
    await emulator.call('whoLastWrote', { expression })
    trail.push([await emulator.currentLine(), await emulator.show('TOD')])
  }
  expect(trail).toEqual([
    [expect.stringContaining('LD(UserMState+48, R12)'), '6'],
    ['UserMState = ProcTable[Cur].state;', '6'],
    ['ProcTable[Cur].state = UserMState;', '2'],
  ])
})

test("a comparison names the process table's fields", async () => {
  await emulator.call('goToCycle', 15_000)
  const { bytes } = await emulator.call('saveSnapshot')
  await emulator.call('goToCycle', 25_000)
  const { processes } = await emulator.call('compareSnapshots', [{ name: 'a', bytes }, null])
  expect(processes).toContainEqual({ name: 'Cur', first: '0', second: '1' })
  expect(processes.map(({ name }) => name)).toContain('ProcTable[0].state.R[30]')
})
