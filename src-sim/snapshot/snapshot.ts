/** Saves a run as a `.tsnap` file, and brings it back. */
import type { TimedInput } from '../machine/inputs'
import type { Breakpoint, Watchpoint } from '../debugger/stop-points'
import { finish, type Task } from '../machine/task'
import type { EngineName } from '../machine/contract'
import { fromVersion1 } from '../processes/version-1'
import type { Program } from '../project/program'
import { messageOf } from '../source/format'
import { loadTrace, type Trace } from '../trace/trace'
import { readJson } from './bounded-json'
import {
  packSection,
  readContainer,
  SnapshotError,
  versionOf,
  writeContainer,
  type PackedSection,
  type SectionName,
} from './container'
import { programSchema } from './program-schema'
import { packMemory, unpackMemory } from './sparse-memory'
import { stateSchema, type SavedState } from './state-schema'
import { programSchemaOfVersion1 } from './version-1'
import { ObservedMachine } from '../processes/observed-machine'

export interface SavedRun {
  program: Program
  machine: ObservedMachine
  /** The machine's observer. */
  trace: Trace
  /** All that the machine was given since reset. With these, a loaded run can go backwards. */
  inputs: readonly TimedInput[]
  /** What it will be given next, when it was saved in the past of a longer run. */
  future?: readonly TimedInput[]
  breakpoints?: Breakpoint[]
  watchpoints?: Watchpoint[]
}

/** A program never changes, and packing it is most of the work of an automatic checkpoint. */
const packedPrograms = new WeakMap<Program, Record<'program' | 'image', PackedSection>>()

export function saveSnapshot(run: SavedRun): Uint8Array {
  return finish(writeSnapshot(run))
}

/** Copies the run before its first yield, so the machine may move on while it is compressed. */
export function* writeSnapshot(run: SavedRun): Task<Uint8Array> {
  const { program, machine, inputs, future = [], breakpoints = [], watchpoints = [] } = run
  const { pages, bytes } = packMemory(machine.memory)
  const core = machine.saveCore()
  const state: SavedState = { core, pages, inputs, future, breakpoints, watchpoints }
  const [stateJson, charts] = [jsonOf(state), run.trace.save()]
  yield

  const { image, ...description } = program
  const packedProgram = packedPrograms.get(program) ?? {
    program: yield* packSection('program', jsonOf(description)),
    image: yield* packSection('image', image),
  }
  packedPrograms.set(program, packedProgram)
  return yield* writeContainer({
    ...packedProgram,
    state: yield* packSection('state', stateJson),
    memory: yield* packSection('memory', bytes),
    charts: yield* packSection('charts', charts),
  })
}

/** Throws a SnapshotError that names the file and the cause. Nothing is replayed. */
export function loadSnapshot(
  file: Uint8Array,
  fileName: string,
  engine?: EngineName,
): Required<SavedRun> {
  try {
    return restoreRun(readContainer(file), versionOf(file), engine)
  } catch (error) {
    throw error instanceof SnapshotError
      ? new SnapshotError(error.refusal, `${fileName} ${error.message}`)
      : new SnapshotError(
          'malformed',
          `${fileName} is not a valid snapshot: ${messageOf(error).replace(/\.?$/, '.')}`,
        )
  }
}

function restoreRun(
  sections: Record<SectionName, Uint8Array>,
  version: number,
  engine?: EngineName,
): Required<SavedRun> {
  const schema = version === 1 ? programSchemaOfVersion1 : programSchema
  const program = {
    ...readJson<Omit<Program, 'image'>>('program', sections.program, schema),
    image: sections.image,
  }
  const { memoryBytes } = program.config
  if (program.image.length > memoryBytes) throw new Error('its program is larger than its memory')
  const state = readJson('state', sections.state, stateSchema(program.config))
  const { core, pages, inputs, future, breakpoints, watchpoints } = state

  const machine = new ObservedMachine(program, engine)
  machine.restore(version === 1 ? fromVersion1(program, core) : core, [
    unpackMemory({ pages, bytes: sections.memory }, memoryBytes),
  ])
  const isPast = ({ cycle }: TimedInput): boolean => cycle <= machine.cycles
  if (!inputs.every(isPast) || future.some(isPast)) {
    throw new Error('it has an input on the wrong side of the cycle at which it was saved')
  }
  const trace = loadTrace(sections.charts)
  if (trace.present !== machine.cycles) throw new Error('its charts end at another cycle')
  machine.observer = trace
  return { program, machine, trace, inputs, future, breakpoints, watchpoints }
}

function jsonOf(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value))
}
