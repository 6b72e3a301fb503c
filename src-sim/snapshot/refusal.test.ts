import { strToU8 } from 'fflate'
import { beforeAll, expect, test } from 'vitest'
import { built } from '../project/testing/builds'
import { TYPEWRITER } from '../emulator/testing/projects'
import { MAX_SNAPSHOT_BYTES } from './size-limit'
import { refusalOf, SampleFile } from './testing/sample-file'

let sample: SampleFile
let good: Uint8Array

beforeAll(async () => {
  sample = await SampleFile.of(built(TYPEWRITER), 'last_click')
  good = sample.bytes
})

const withByte = (at: number, byte: number) => good.map((old, index) => (index === at ? byte : old))

function paddedTo(size: number) {
  const file = new Uint8Array(size)
  file.set(good)
  return file
}

test('a file written from the documented format is accepted', () => {
  expect(refusalOf(sample.forge({}))).toBeUndefined()
})

test.each([
  ['is empty', () => new Uint8Array()],
  ['is not a Timeslice snapshot', () => strToU8('ADD(R1, R2, R3)')],
  ['is truncated: it ends inside its header', () => good.slice(0, 50)],
  ['is truncated: it has 900 bytes', () => good.slice(0, 900)],
  ['its checksum does not match', () => withByte(900, good[900] ^ 1)],
  ['was altered: it has', () => Uint8Array.of(...good, 0)],
  ['it has format version 3, and this one reads up to version 2', () => withByte(8, 3)],
  ['a snapshot is at most 192 MiB', () => paddedTo(MAX_SNAPSHOT_BYTES + 1)],
  ['its memory section is over 64 MiB', () => sample.forge({}, { memory: 0xffffffff })],
  [
    'inflates past the 100 bytes',
    () => sample.forge({ image: new Uint8Array(1 << 20) }, { image: 100 }),
  ],
  ['its image section is unreadable', () => sample.forge({}, { image: 1 << 20 })],
  ['too many values', () => sample.forge({ state: strToU8(`[${'[],'.repeat(600_000)}0]`) })],
  ['its state section is not JSON', () => sample.forge({ state: strToU8('{') })],
  ['its program is larger than its memory', () => sample.forge({ image: new Uint8Array(40_000) })],
  ['does not match its list of pages', () => sample.forge({ memory: new Uint8Array(4) })],
  ['The chart history is damaged', () => sample.forge({ charts: new Uint8Array(9) })],
])('refused: %s', (cause, file) => {
  expect(refusalOf(file())).toContain(cause)
})

test.each([
  ['program.config.memoryBytes', 2 ** 40, 'program.config.memoryBytes is wrong'],
  ['program.debug.units', [], 'there is no kernel'],
  ['program.debug.lines', Array(100_000).fill(0), 'program.debug.lines.0 is wrong'],
  ['program.protectedRanges', Array(9).fill({ start: 0, end: 1 << 26 }), 'more than all memory'],
  ['state.breakpoints', Array(100_000).fill(0), 'at most 1000 items'],
  ['state.core.hardware.screens', Array(100_000).fill({}), 'state.core is wrong'],
  ['state.inputs.0.console', 5, 'state.inputs.0.console is wrong'],
  ['state.future.0.cycle', 5, 'wrong side of the cycle'],
  ['state.pages.0', 99, 'past the end of memory'],
  ['state.core.processes.threads.0.process', 9, 'threads and processes do not match'],
  ['state.core.hardware.cycles', 2001, 'its charts end at another cycle'],
])('refused: a hostile %s', (path, value, cause) => {
  expect(refusalOf(sample.forgeValue(path.split('.'), value))).toContain(cause)
})
