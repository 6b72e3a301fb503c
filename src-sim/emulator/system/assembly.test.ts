import { describe, expect, test } from 'vitest'
import timeshare from '../../../bench/workloads/timeshare.uasm?raw'
import { TestEmulator } from '../testing/emulator'
import { TYPEWRITER } from '../testing/projects'

const BETA = '.include "beta.uasm"\n'
const POINTER_SCHEDULER = `Scheduler:
  LD(CurProc, R1) ADDC(R1, STATE_BYTES, R2) CMPLTC(R2, totals, R0) BT(R0, chosen)
  CMOVE(ProcTbl, R2)
chosen: ST(R2, CurProc)
`

async function atCycle(source: string, cycle: number) {
  const emulator = await TestEmulator.booted({ 'kernel.uasm': source })
  await emulator.call('goToCycle', cycle)
  return emulator
}

/** By column, the entries whose registers it holds. `?` marks those that are out of date. */
async function holdings(emulator: TestEmulator) {
  const { columns } = await emulator.look('contextSwitch')
  return Object.fromEntries(
    columns.map(({ title, cells }) => {
      const owners = cells.map(({ origin }) =>
        origin ? `${origin.entry}${origin.stale ? '?' : ''}` : 'kernel',
      )
      return [title, [...new Set(owners)].sort().join(' ')]
    }),
  )
}

describe('a context switch in assembly', () => {
  test('moves each register through UserMState and the table', async () => {
    const emulator = await atCycle(timeshare, 5000)
    expect(await holdings(emulator)).toEqual({
      CPU: '0',
      UserMState: '0?',
      'ProcTable[0]': '0?',
      'ProcTable[1]': '1',
      'ProcTable[2]': '2',
    })

    await emulator.call('runToBeforeSwitch')
    const view = await emulator.look('contextSwitch')
    expect(view).toMatchObject({ cycles: 20_000, cause: 'timer', current: 0, next: 1 })
    const [save, store, fetch, restore] = view.stages!.map(({ cycles }) => cycles!.last)
    expect(view.stages!.map(({ copied, skipped }) => copied + skipped.length)).toEqual([0, 0, 0, 0])

    await emulator.call('goToCycle', save)
    expect(await holdings(emulator)).toMatchObject({ UserMState: '0', 'ProcTable[0]': '0?' })
    await emulator.call('goToCycle', Math.max(store, fetch))
    expect(await holdings(emulator)).toMatchObject({ UserMState: '1', 'ProcTable[0]': '0' })
    await emulator.call('goToCycle', restore)
    expect(await holdings(emulator)).toMatchObject({ CPU: '1' })
    const { columns } = await emulator.look('contextSwitch')
    expect(columns[0].cells[9]).toMatchObject({ value: 4, origin: { entry: 1, register: 9 } })
  })

  test('plays in 4 times 31 copies and a return', async () => {
    const emulator = await atCycle(timeshare, 20_000)
    let steps = 0
    while ((await emulator.call('runToNextCopy'))?.reason === 'arrived') steps++
    expect(steps).toBe(4 * 31 + 1)
    expect(await emulator.look('status')).toMatchObject({ supervisor: false, process: { id: 1 } })
  })

  test('names a register that the stub never saves', async () => {
    const forgetful = timeshare.replace('SAVE5(5)', 'SAVE1(5) SAVE1(6) SAVE1(8) SAVE1(9)')
    const { stages } = await (await atCycle(forgetful, 20_000)).look('contextSwitch')
    expect(stages!.map(({ skipped }) => skipped)).toEqual([[7], [], [], []])
  })

  test('leaves the table alone on a tick that does not switch', async () => {
    const view = await (await atCycle(timeshare, 10_000)).look('contextSwitch')
    expect(view.next).toBe(0)
    expect(view.stages!.map(({ cycles }) => !!cycles)).toEqual([true, false, false, true])
  })

  test('follows a kernel that has a table and no save area', async () => {
    const emulator = await TestEmulator.booted(TYPEWRITER)
    await emulator.call('runToBeforeSwitch')
    const { columns, stages } = await emulator.look('contextSwitch')
    expect(columns.map(({ title }) => title)).toEqual(['CPU', 'ProcTable[0]', 'ProcTable[1]'])
    expect(stages!.map(({ cycles }) => !!cycles)).toEqual([false, true, false, true])
  })

  test('follows a pointer into a table whose entries have labels of their own', async () => {
    const pointing = timeshare
      .replace(/Scheduler:\n[^]*?(?= +CMOVE\(0, R3\))/, () => POINTER_SCHEDULER)
      .replace('swap: ', 'SUBC(R1, ProcTbl, R1) SUBC(R2, ProcTbl, R2)\nswap: ')
      .replace(/^Cur:.*/m, 'CurProc: LONG(ProcTbl)')
      .replace(/^ProcTable:.*/m, 'ProcTbl: PCB(0)\nsecond: PCB(1)\nthird: PCB(2)')
      .replaceAll('ProcTable', 'ProcTbl')
    const emulator = await atCycle(pointing, 45_000)
    await emulator.call('runToBeforeSwitch')
    const { columns, current, next } = await emulator.look('contextSwitch')
    expect(columns.map(({ cells }) => cells[9].value)).toEqual([8, 8, 0, 4, 8])
    expect([current, next]).toEqual([2, 0])
  })

  test('is not awaited for ever', async () => {
    const emulator = await atCycle(timeshare.replace('CALL(Scheduler)', ''), 0)
    expect(await emulator.call('runToBeforeSwitch')).toEqual({
      reason: 'notFound',
      message: 'The kernel did not switch processes in 10 seconds of simulated time.',
    })
  })
})

test('processes are listed with their exact time, and the line that each will go on at', async () => {
  const emulator = await atCycle(timeshare, 1_205_000)
  const { rows } = await emulator.look('processes')
  expect(rows.map(({ userCycles }) => userCycles)).toEqual([396_277, 391_280, 391_280])
  expect(rows.map(({ cpu }) => cpu)).toEqual(['running', 'out', 'out'])
  expect(rows[0]).toMatchObject({ pc: 408, console: 0, place: { name: 'work' } })

  await emulator.call('runUntil', 'contextSwitch')
  const { pc, position } = await emulator.look('status')
  expect(rows[1]).toMatchObject({ pc, place: { source: position!.source } })
})

test('segments are shown as base and bounds', async () => {
  const emulator = await atCycle(
    `${BETA}.options segmentation
    CMOVE(task_base, R0) ST(R0, -4) CMOVE(task_bounds, R0) ST(R0, -8) JMP(R31)
    .segment task
    spin: BR(spin)
    LONG(42)`,
    100,
  )
  const [{ space, reaches }] = (await emulator.look('pageMaps')).spaces
  expect({ space, reaches }).toMatchObject({ space: { base: 20, bounds: 8 }, reaches: [] })
  expect(await emulator.look('translations', 4)).toMatchObject([{ physical: 24, word: 42 }])
  expect((await emulator.look('translations', 8))[0].physical).toBeUndefined()
})

describe('a frozen kernel', () => {
  const withHandler = (body: string) => timeshare.replace('\nclock_h:', `\nclock_h: ${body}`)
  const explained = (emulator: TestEmulator) =>
    new Promise((resolve) =>
      emulator.watch('frozenKernel', undefined, (frozen) => frozen && resolve(frozen), resolve),
    )

  test('is explained by its stay, its lost ticks and its outermost loop', async () => {
    const loop = 'outer: CMOVE(9, R0)\ninner: SUBC(R0, 1, R0) BNE(R0, inner) BR(outer)'
    expect(await explained(await atCycle(withHandler(`\n${loop}`), 505_000))).toMatchObject({
      cause: 'timer',
      since: 10_000,
      cycles: 495_001,
      lostTicks: 48,
      awaitsKey: false,
      loop: { name: 'outer', source: { text: 'outer: CMOVE(9, R0)' } },
    })
  })

  test('may be waiting for a key', async () => {
    const emulator = await atCycle(withHandler('RDCHAR()'), 500_000)
    expect(await explained(emulator)).toMatchObject({ awaitsKey: true })
  })

  test('may never have left its boot, with the timer on and no programs listed', async () => {
    // These vectors are addresses, on a machine that runs them as instructions.
    const source = `${BETA}.options clock\nLONG(start)\nillegal: LONG(start)\n. = 0x100\nstart: HALT()`
    expect(await explained(await atCycle(source, 500_000))).toMatchObject({
      cause: 'boot',
      loop: { address: 4, source: { text: 'illegal: LONG(start)' } },
    })
  })

  test('is not said of a bare program, or of a handler that is only slow', async () => {
    const innocents = [
      `${BETA}spin: BR(spin)`,
      `${BETA}.options tty\nspin: BR(spin)`,
      withHandler('CMOVE(1, R0) SHLC(R0, 20, R0) SUBC(R0, 1, R0) BNE(R0, .-4)'),
    ]
    const alarms: unknown[] = []
    for (const source of innocents) {
      void explained(await atCycle(source, 500_000)).then((frozen) => alarms.push(frozen))
    }
    // Looking ahead goes on in the background. One that begins later cannot end sooner.
    await explained(await atCycle(withHandler('SUBC(R0, 1, R0) BR(.-4)'), 500_000))
    expect(alarms).toEqual([])
  })
})
