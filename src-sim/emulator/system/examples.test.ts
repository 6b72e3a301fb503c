import { expect, test } from 'vitest'
import { PAGE_BYTES } from '../../isa/architecture'
import { TestEmulator } from '../testing/emulator'
import { example } from '../testing/projects'

const CTRL_C = 3

async function exampleAt(id: string, cycle: number) {
  const emulator = await TestEmulator.booted(example(id))
  await emulator.call('goToCycle', cycle)
  return emulator
}

test.each(['round-robin', 'vector-table'])('%s: a switch in C copies all registers', async (id) => {
  const emulator = await exampleAt(id, 100_000)
  await emulator.call('runToBeforeSwitch')
  const before = await emulator.look('contextSwitch')
  const { current, next, stages } = before
  expect(next).toBe((current + 1) % 3)
  await emulator.call('goToCycle', stages![3].cycles!.last)

  const after = await emulator.look('contextSwitch')
  const valuesIn = ({ columns }: typeof after, title: string) =>
    columns.find((column) => column.title === title)!.cells.map(({ value }) => value)
  expect(after.stages!.map(({ copied }) => copied)).toEqual([31, 31, 31, 31])
  expect(valuesIn(after, `ProcTable[${current}]`)).toEqual(valuesIn(before, 'CPU'))
  expect(valuesIn(after, 'CPU')).toEqual(valuesIn(before, `ProcTable[${next}]`))
})

test('isolation: one virtual address leads each process to memory of its own', async () => {
  const emulator = await exampleAt('isolation', 200_000)
  const { spaces, loaded } = await emulator.look('pageMaps')
  expect(spaces.map(({ reaches }) => reaches)).toEqual([[], [], []])
  const starts = loaded.slice(1).map(({ start }) => start)
  const translations = await emulator.look('translations', PAGE_BYTES + 8)
  expect(translations.map(({ physical }) => physical! - PAGE_BYTES - 8)).toEqual(starts)

  await emulator.call('runUntil', 'kernelEntry')
  await emulator.call('assign', {
    expression: 'ProcTable[0].pageMap[0]',
    value: 'ProcTable[2].pageMap[0]',
  })
  const [breached] = (await emulator.look('pageMaps')).spaces
  expect(breached.reaches).toEqual([{ process: { id: 2, name: 'P2' }, writes: true }])

  for (const entry of ['ProcTable[0].pageMap[0]', 'ProcTable[1].pageMap[1]']) {
    await emulator.call('assign', { expression: entry, value: '0x80001' })
  }
  expect((await emulator.look('pageMaps')).shared).toMatchObject([
    { start: 0x80000, end: 0x81000, processes: [{ name: 'P0' }, { name: 'P1' }] },
  ])
})

test('runaway: Ctrl+C leaves a core dump that outlasts the resumed process', async () => {
  const emulator = await exampleAt('runaway', 400_000)
  expect(await emulator.look('coreDumps')).toEqual([])
  await emulator.call('typeKeys', { console: 0, codes: [CTRL_C] })
  await emulator.call('goToCycle', 500_000)

  const { rows } = await emulator.look('processes')
  expect(rows.map(({ name, status, console }) => [name, status, console])).toEqual([
    ['P0', 'SUSPENDED', 0],
    ['P1', 'SLEEPING', 1],
    ['P2', 'WAITING_FOR_KEY', 2],
    ['idle', 'READY', undefined],
  ])
  const dump = await emulator.look('coreDump', 0)
  expect(dump.pc).toBe(rows[0].pc)
  expect(dump.frames[0].source).toMatchObject({ file: 'runaway.c' })
  expect(dump.frames.map(({ name }) => name)).toEqual(['count_down', 'launch', 'main'])

  await emulator.call('typeKeys', { console: 0, codes: [32] })
  await emulator.call('goToCycle', 700_000)
  expect(await emulator.look('coreDump', 0)).toEqual(dump)
})
