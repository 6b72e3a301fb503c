/** After Ctrl+C, `CoreDumps[p]` is a true copy of the registers and the stack of process p. */
import { z } from 'zod'
import { registerName, SP, WORD_BYTES, XP } from '../../isa/architecture'
import { counted, grouped, hex } from '../../source/format'
import type { Layout } from '../../processes/layout'
import { suspensionsIn } from '../running/magic-key'
import type { ProcessState } from '../running/process-state'
import { checkKind } from './check-kind'
import type { ObservedMachine } from '../../processes/observed-machine'

/** Reads word `index` of a member of one `struct CoreDump`. */
type Dump = (member: string, index?: number) => number

export const coreDump = checkKind(
  z.strictObject({
    kind: z
      .literal('core-dump')
      .describe('After each Ctrl+C, CoreDumps[p] is a true copy of the process.'),
  }),
  (_, trial) => {
    const { layout } = trial
    const recording = trial.recording({ mustFinish: true })
    const { visits } = recording
    const counts = new Map<number, number>()

    for (const { process, key, visit, handled } of suspensionsIn(trial, recording)) {
      const past = visits.slice(0, visits.indexOf(visit) + 1)
      const left = past.filter(({ before }) => before?.process === process).at(-1)
      const first = past.find(({ after }) => after?.process === process)?.after
      // A request may have been answered since, which changes R0 and XP.
      if (!left?.before || !first || left.cause === 'service') continue

      const count = (counts.get(process) ?? 0) + 1
      counts.set(process, count)
      const { machine } = trial.replay(handled)
      const dump = dumpOf(layout, machine, process)
      const problem = dump
        ? (wrongCount(dump, count) ??
          wrongTime(dump, past.filter(({ cause }) => cause === 'timer').length) ??
          wrongRegisters(layout, dump, left.before, visit.before) ??
          wrongStack(layout, machine, dump, left.before, first.registers[SP]))
        : 'the kernel has no array `CoreDumps` of structs.'
      if (!problem) continue
      const when = `After the Ctrl+C of cycle ${grouped(key.cycle)}, \`CoreDumps[${process}]\` should be a copy of ${layout.nameOf(process)}`
      return { message: `${when}, but ${problem}`, cycle: handled }
    }
    if (counts.size > 0) return undefined
    return { message: 'No Ctrl+C reached a running process.', cycle: recording.machine.cycles }
  },
)

function dumpOf(layout: Layout, machine: ObservedMachine, process: number): Dump | undefined {
  const [address, table] = [layout.addressOf('CoreDumps'), layout.typeOf('CoreDumps')]
  const type = table?.kind === 'array' ? layout.kernel.types[table.element] : undefined
  if (address === undefined || type?.kind !== 'struct') return undefined
  return (name, index = 0) => {
    const member = type.members.find((candidate) => candidate.name === name)
    if (!member) return 0
    return machine.readWord(address + process * type.size + member.offset + index * WORD_BYTES) ?? 0
  }
}

function wrongCount(dump: Dump, count: number): string | undefined {
  if (dump('count') === count) return undefined
  let extra = ''
  if (dump('count') > count) extra = ' A process that is already suspended gets no new one.'
  else if (dump('count') === 0 && dump('tod') === 0)
    extra = ' Its `tod` is 0 too: is `DumpCore()` called when the process is suspended?'
  return `its \`count\` is ${grouped(dump('count'))} and should be ${count}. Each dump of a process adds 1 to it.${extra}`
}

function wrongTime(dump: Dump, ticks: number): string | undefined {
  if (dump('tod') === ticks) return undefined
  return `its \`tod\` is ${grouped(dump('tod'))}, and the time of day was ${grouped(ticks)}.`
}

function wrongRegisters(
  layout: Layout,
  dump: Dump,
  { process, registers }: ProcessState,
  running: ProcessState | undefined,
): string | undefined {
  const differs = (value: number, register: number): boolean => dump('state', register) !== value
  const register = registers.findIndex(differs)
  if (register < 0) return undefined

  const [name, owner] = [registerName(register), layout.nameOf(process)]
  let cause = ''
  if (register === XP) cause = ' Keep XP as it was saved.'
  else if (running?.process === process)
    cause = ` ${owner} was running when the key came, so its registers were in \`UserMState\`, and those in its PCB were out of date.`
  else if (running && !running.registers.some(differs))
    cause = ` Those are the registers of ${layout.nameOf(running.process)}, which was running when the key came. ${owner}'s were in its PCB.`
  return `it has ${name} = ${hex(dump('state', register))}, and ${owner} had ${hex(registers[register])}.${cause}`
}

function wrongStack(
  layout: Layout,
  machine: ObservedMachine,
  dump: Dump,
  { process, registers }: ProcessState,
  bottom: number,
): string | undefined {
  const words = (registers[SP] - bottom) / WORD_BYTES
  if (dump('stackAddress') !== bottom || dump('stackWords') !== words)
    return `it claims ${counted(dump('stackWords'), 'word')} of stack from ${hex(dump('stackAddress'))}. The stack had ${counted(words, 'word')}, from ${hex(bottom)} up to SP = ${hex(registers[SP])}.`

  const { range, origin } = layout.unitOf(process)
  for (let index = 0; index < words; index++) {
    const address = bottom + index * WORD_BYTES
    const physical = address - origin + range.start
    const [kept, real] = [dump('stack', index), machine.readWord(physical)]
    if (kept === real) continue
    let cause = ` Word ${index} lies ${counted(index * WORD_BYTES, 'byte')} above \`stackAddress\`, in the memory of ${layout.nameOf(process)}.`
    if (kept === physical) cause = ' That is where the word is: follow the pointer.'
    else if (kept !== 0 && kept === machine.readWord(address))
      cause =
        " That is the word at the same physical address: the kernel's loads do not go through the page map."
    return `\`stack[${index}]\` is ${hex(kept)}, and its address ${hex(address)} held ${hex(real ?? 0)}.${cause}`
  }
  return undefined
}
