/** A sound snapshot, and ways to spoil it behind a right checksum. */
import { sha256 } from '@noble/hashes/sha2.js'
import { concatBytes } from '@noble/hashes/utils.js'
import { deflateSync, strFromU8, strToU8 } from 'fflate'
import type { Program } from '../../project/program'
import { TestEmulator } from '../../emulator/testing/emulator'
import { withHardware } from '../../emulator/testing/random-runs'
import { readContainer, SnapshotError, type SectionName } from '../container'
import { loadSnapshot } from '../snapshot'

type Sections = Record<SectionName, Uint8Array>
type Json = Record<string, unknown>

export const SAMPLE_CYCLE = 2000
const SIGNATURE_AND_VERSION = Array.from('\x89TSNAP\r\n\x02\0\0\0', (byte) => byte.charCodeAt(0))

export class SampleFile {
  readonly sections: Sections

  private constructor(readonly bytes: Uint8Array) {
    this.sections = readContainer(bytes)
  }

  /** With keys behind it, waiting and still to come, a breakpoint and a watchpoint. */
  static async of(program: Program, watched: string): Promise<SampleFile> {
    const emulator = new TestEmulator()
    await emulator.call('openRun', {
      program: withHardware(program, { memoryBytes: 32_768, timerPeriod: 300 }),
      inputs: [100, 1990, 1990, 2100].map((cycle) => ({
        kind: 'key',
        console: 0,
        code: 65,
        cycle,
      })),
      cycle: SAMPLE_CYCLE,
    })
    await emulator.call('setBreakpoints', [
      { file: program.entry, line: 20, enabled: true, condition: 'R1 > 9' },
    ])
    await emulator.call('addWatchpoint', { expression: watched })
    return new SampleFile((await emulator.call('saveSnapshot')).bytes)
  }

  json(section: SectionName): Json {
    return JSON.parse(strFromU8(this.sections[section])) as Json
  }

  /** Written from docs/snapshots.md alone. `sizes` are lies about sections' inflated sizes. */
  forge(changes: Partial<Sections>, sizes: Partial<Record<string, number>> = {}): Uint8Array {
    const parts = Object.entries({ ...this.sections, ...changes })
    const stored = parts.map(([, bytes]) => deflateSync(bytes, { level: 1 }))
    const table = parts.flatMap(([name, bytes], at) => [
      stored[at].length,
      sizes[name] ?? bytes.length,
    ])
    const body = [new Uint8Array(new Uint32Array(table).buffer), ...stored]
    const checksum = body.reduce((hash, part) => hash.update(part), sha256.create()).digest()
    return concatBytes(Uint8Array.from(SIGNATURE_AND_VERSION), checksum, ...body)
  }

  /** The value at a path, such as `state.core.hardware.pc`, is another. */
  forgeValue([section, ...path]: string[], value: unknown): Uint8Array {
    const json = this.json(section as SectionName)
    const owner = path.slice(0, -1).reduce((outer, key) => outer[key] as Json, json)
    owner[path[path.length - 1]] = value
    return this.forge({ [section]: strToU8(JSON.stringify(json)) })
  }
}

/** Why the reader refuses a file, if it does. Throws if that is not said in plain words. */
export function refusalOf(file: Uint8Array): string | undefined {
  try {
    loadSnapshot(file, 'x.tsnap', 'interpreter')
    return undefined
  } catch (error) {
    const isPlain =
      error instanceof SnapshotError &&
      /^x\.tsnap .{10,400}$/.test(error.message) &&
      !/Cannot read|not a function|not iterable/.test(error.message)
    if (!isPlain) throw error
    return error.message
  }
}
