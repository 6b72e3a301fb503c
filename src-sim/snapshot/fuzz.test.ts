import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { built } from '../project/testing/builds'
import { TestEmulator } from '../emulator/testing/emulator'
import { SHAPES, TYPEWRITER } from '../emulator/testing/projects'
import type { SectionName } from './container'
import { refusalOf, SAMPLE_CYCLE, SampleFile } from './testing/sample-file'

const HOSTILE_VALUES = [
  ...[0, 1, 2, 3, 4, 5, 63, -1, 0.5, 2 ** 26, 2 ** 31, 2 ** 32 - 4, 2 ** 53 - 1],
  ...[undefined, null, true, '', '__proto__', '<b>', [], {}],
]
const WATCHES = ['*Cur', 'SP[-1]', 'square', '*first.next', 'many[3]']
const UNFOLDED = ['square', 'square/corners', 'first', 'first/next', 'many', 'ProcTable']

let assembly: SampleFile
let c: SampleFile

beforeAll(async () => {
  const withoutPrintf = { 'shapes.c': SHAPES['shapes.c'].replace(/printf.*/, '') }
  assembly = await SampleFile.of(built(TYPEWRITER), 'last_click')
  c = await SampleFile.of(built(withoutPrintf), 'square')
})

const placeIn = (bytes: Uint8Array) => fc.noBias(fc.nat(bytes.length - 1))
const withByte = (bytes: Uint8Array, at: number, byte: number) =>
  bytes.map((old, index) => (index === at ? byte : old))

/** A file is either refused, or leaves a machine on which every request works. */
async function tryOut(bytes: Uint8Array): Promise<'refused' | 'accepted'> {
  if (refusalOf(bytes)) return 'refused'
  const emulator = new TestEmulator()
  const file = { name: 'x.tsnap', bytes }
  const unfolded = UNFOLDED.map((key) => `globals/${key}`)
  await emulator.call('loadSnapshot', file)
  await emulator.call('stepCycle')
  await emulator.call('goToCycle', SAMPLE_CYCLE + 500)
  await Promise.all([
    emulator.look('status'),
    emulator.look('debugStatus'),
    emulator.look('callStack', { process: 1 }),
    emulator.look('variables', { context: {}, watches: WATCHES, unfolded }),
    emulator.look('timeline', { span: 'wholeRun', pixels: 100 }),
    emulator.call('compareSnapshots', [file, null]),
  ])
  await emulator.call('stepBack', { by: 'line', stayWithProcess: false, over: true })
  await emulator.call('continueBackwards')
  await emulator.call('saveSnapshot')
  return 'accepted'
}

/** Into a list, only as far as its first `most` items. */
function pathsIn(value: unknown, path: string[], most: number): string[][] {
  const parts = typeof value === 'object' && value ? Object.entries(value) : []
  const some = Array.isArray(value) ? parts.slice(0, most) : parts
  return some.flatMap(([key, part]) => [[...path, key], ...pathsIn(part, [...path, key], most)])
}

async function tryValues(sample: SampleFile, paths: string[][], numRuns: number) {
  const change = fc.tuple(fc.constantFrom(...paths), fc.constantFrom<unknown>(...HOSTILE_VALUES))
  const outcomes = new Set<string>()
  for (const [path, value] of fc.sample(fc.noBias(change), { seed: 4, numRuns })) {
    const trial = tryOut(sample.forgeValue(path, value))
    await expect(trial, `${path.join('.')} = ${JSON.stringify(value)}`).resolves.toBeDefined()
    outcomes.add(await trial)
  }
  expect([...outcomes].sort()).toEqual(['accepted', 'refused'])
}

test('every changed byte and every cut is refused', () => {
  const { bytes } = assembly
  const damage = fc.property(placeIn(bytes), fc.integer({ min: 1, max: 255 }), (at, bits) => {
    expect(refusalOf(withByte(bytes, at, bytes[at] ^ bits))).toBeDefined()
    expect(refusalOf(bytes.slice(0, at))).toBeDefined()
  })
  fc.assert(damage, { seed: 3, numRuns: 300 })
})

test('a sound container with hostile values', async () => {
  const paths = (['state', 'program'] as const).flatMap((name) =>
    pathsIn(assembly.json(name), [name], 2),
  )
  await tryValues(assembly, paths, 150)
})

test("a sound container with hostile values in C's types, variables and functions", async () => {
  const paths = pathsIn(c.json('program'), ['program'], 20).filter((path) =>
    ['types', 'globals', 'functions'].includes(path[4]),
  )
  await tryValues(c, paths, 100)
})

test('a sound container with hostile bytes', async () => {
  const { sections } = assembly
  const damage = fc
    .constantFrom<SectionName>('image', 'memory', 'charts')
    .chain((name) => fc.tuple(fc.constant(name), placeIn(sections[name]), fc.nat(255)))
  for (const [name, at, byte] of fc.sample(damage, { seed: 5, numRuns: 30 })) {
    const file = assembly.forge({ [name]: withByte(sections[name], at, byte) })
    await expect(tryOut(file), `${name}[${at}] = ${byte}`).resolves.toBeDefined()
  }
})
