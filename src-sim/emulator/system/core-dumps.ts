/** The copies of stopped processes that a kernel keeps in `CoreDumps`, as <kernel.h> declares it. */
import { callStack, type Frame } from '../../debugger/call-stack'
import { registersAt } from '../../processes/kernel/process-table'
import { variableNamed } from '../../processes/kernel/variables'
import { savedThread } from '../../debugger/thread'
import { VariableTree } from '../../debugger/variables'
import { WORD_BYTES, XP } from '../../isa/architecture'
import type { Loaded } from '../session'
import { codePlaceOf, type CodePlace } from './code-place'
import { rosterOf, type Named } from './roster'

const MAX_STACK_WORDS = 16_384

export interface KeptDump {
  process: Named
  /** How many have been taken of this process. Only the latest is kept. */
  count: number
  /** The kernel's time of day when it was taken. */
  tod?: number
}

export interface CoreDump extends KeptDump {
  program: string
  pc: number
  /** R0 to R30. */
  registers: number[]
  /** Innermost first. A variable that lives outside the dumped stack has its present value. */
  frames: (CodePlace & { locals: { name: string; text: string }[] })[]
  stack?: { address: number; words: number[] }
}

export function keptDumps(loaded: Loaded): KeptDump[] {
  if (!recordOf(loaded, 0)) return []
  return rosterOf(loaded).flatMap(({ id, name, entry }) => {
    const record = recordOf(loaded, entry)
    const count = record?.word('count')
    return count ? { process: { id, name }, count, tod: record?.word('tod') } : []
  })
}

export function coreDumpOf(loaded: Loaded, id: number): CoreDump | undefined {
  const { machine, program } = loaded
  const kept = keptDumps(loaded).find(({ process }) => process.id === id)
  const entry = machine.processes.roster.entryOf(id)
  const record = recordOf(loaded, entry)
  if (!kept || !record) return undefined
  const registers = registersAt(machine.memory, record.member('state')!.address)
  const pc = Math.max(0, registers[XP] - machine.processes.kernel.xpLead)
  const stack = stackOf(loaded, record)
  const thread = savedThread(machine, { process: id, pc, registers, stack })
  const frames = withoutStartUp(callStack(thread)).map((frame) => ({
    ...codePlaceOf(frame),
    locals: new VariableTree(frame, new Set()).locals().map(({ name, text }) => ({ name, text })),
  }))
  return { ...kept, program: program.name, pc, registers, frames, stack }
}

/** The linker's few instructions that call `main` are no part of the program that its author knows. */
function withoutStartUp(frames: Frame[]): Frame[] {
  const main = frames.map(({ procedure }) => procedure?.name).lastIndexOf('main')
  return main < 0 ? frames : frames.slice(0, main + 1)
}

interface DumpRecord {
  member(name: string): { address: number; bytes: number } | undefined
  word(name: string): number | undefined
}

/** Undefined unless the kernel has such a record, with a count and the registers at least. */
function recordOf({ machine, program }: Loaded, entry: number): DumpRecord | undefined {
  const [kernel] = program.debug.units
  const dumps = variableNamed(machine.processes.kernel.variables, ['CoreDumps'])
  if (dumps?.type?.kind !== 'array' || entry < 0 || entry >= dumps.type.length) return undefined
  const type = kernel.types[dumps.type.element]
  const member: DumpRecord['member'] = (name) => {
    const found = type.kind === 'struct' && type.members.find((each) => each.name === name)
    if (!found) return undefined
    const address = dumps.address + entry * type.size + found.offset
    return { address, bytes: kernel.types[found.type].size }
  }
  const word: DumpRecord['word'] = (name) => {
    const found = member(name)
    return found && machine.readWord(found.address)
  }
  return member('count') && member('state') ? { member, word } : undefined
}

function stackOf({ machine }: Loaded, record: DumpRecord): CoreDump['stack'] {
  const [copy, address] = [record.member('stack'), record.word('stackAddress')]
  if (!copy || address === undefined) return undefined
  const length = Math.min(record.word('stackWords') ?? 0, copy.bytes / WORD_BYTES, MAX_STACK_WORDS)
  const first = copy.address / WORD_BYTES
  return { address, words: [...machine.memory.subarray(first, first + length)] }
}
