import { describe, expect, test } from 'vitest'
import { labIds, solutionOf } from '../grader/testing/course'
import cases from '../project/fixtures/conformance.json'
import { built } from '../project/testing/builds'
import { DEFAULT_EAGERNESS } from './hotspots'
import { Dice } from './testing/dice'
import { Lockstep } from './testing/lockstep'

const MANIFEST = 'timeslice.json'
const CTRL_C = 3

const labFiles = import.meta.glob<string>('../../labs/examples/**/*.*', {
  query: '?raw',
  import: 'default',
  eager: true,
})
const workloads = import.meta.glob<string>('../../bench/workloads/*.uasm', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const examples = Object.keys(labFiles)
  .filter((path) => path.endsWith(MANIFEST))
  .map((manifest) => {
    const folder = manifest.slice(0, -MANIFEST.length)
    const inside = Object.entries(labFiles).filter(([path]) => path.startsWith(folder))
    const files = Object.fromEntries(
      inside.map(([path, text]) => [path.slice(folder.length), text]),
    )
    return { name: folder.replace('../../', ''), files: { [MANIFEST]: files[MANIFEST], ...files } }
  })

const projects = [
  ...examples,
  ...labIds.map((id) => ({ name: id, files: { [MANIFEST]: '', ...solutionOf(id) } })),
]

describe('the engines end in the same state', () => {
  test.each(cases.filter((each) => 'stop' in each.expect))('conformance: $name', ({ source }) => {
    const pair = new Lockstep(built(source), { samplePeriod: 1, price: 1, pricePerInstruction: 0 })
    for (const key of 'ok\r') {
      pair.run(25_000)
      pair.both((machine) => machine.typeKey(0, key.charCodeAt(0)))
    }
    pair.run(25_000)
    expect(pair.translated.stateHash()).toBe(pair.reference.stateHash())
  })

  test.each(projects)('$name', ({ files }) => {
    const dice = new Dice(1)
    const pair = new Lockstep(built(files), {
      samplePeriod: 50,
      price: 2000,
      pricePerInstruction: 30,
    })
    for (const code of [...Array.from('hi\rthere', (key) => key.charCodeAt(0)), CTRL_C, 13]) {
      for (let slice = 0; slice < 5; slice++) pair.run(dice.between(1, 80_000))
      pair.both((machine) => machine.typeKey(0, code))
    }
    expect(pair.translated.stateHash()).toBe(pair.reference.stateHash())
    expect(pair.translated.statistics.cycles).toBeGreaterThan(pair.reference.cycles / 2)
  })

  test.each(Object.keys(workloads))('%s, translated as late as usual', (path) => {
    const pair = new Lockstep(built(workloads[path]), DEFAULT_EAGERNESS)
    pair.run(2_000_000)
    expect(pair.translated.stateHash()).toBe(pair.reference.stateHash())
    expect(pair.translated.statistics.translations).toBeGreaterThan(0)
  })
})

test('every example and lab is among those', () => {
  expect(projects.length).toBeGreaterThanOrEqual(15)
})
