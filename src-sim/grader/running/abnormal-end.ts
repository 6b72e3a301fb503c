/** Explains a run that the kernel cut short: frozen, halted, faulted or sent nowhere. */
import { SP, WORD_ADDRESS_MASK, WORD_BYTES } from '../../isa/architecture'
import { counted, grouped, hex } from '../../source/format'
import { traceWrongExit } from '../../processes/diagnoses/last-steps'
import { describeStrayJump } from '../../processes/diagnoses/memory'
import { describeOutsideTable } from '../../processes/diagnoses/wrong-current'
import { readCurrent } from '../../processes/kernel/current-process'
import { explained } from './first-cause'
import type { Recording, Visit } from './recording'
import { blockingInALoop, lastOutput, waitingForKey } from './stuck-kernel'
import type { Failure, Trial } from './trial'
import { describeVisit } from './wording'
import { inKernel } from '../../machine/contract'
import { capitalised, causeIn } from '../../processes/diagnoses/explanation'

/** A kernel may well halt when its last process has asked to end. */
const SVC_EXIT = 0

export interface AbnormalEnd extends Failure {
  /** The first cycle of the visit that went wrong. A failure found before it explains more. */
  since: number
}

export function abnormalEndOf(trial: Trial, recording: Recording): AbnormalEnd | undefined {
  const { ending, machine, visits } = recording
  if (ending === 'finished' || (ending === 'halted' && trial.run.mayHalt)) return undefined
  const visit = visits[visits.length - 1]
  const message = whatHappened(trial, recording, visit)
  const advice = likelyCause(trial, recording, visit)
  // Going back one cycle leaves the HALT or the JMP as the next instruction to run.
  const cycle = machine.cycles - (ending === 'halted' || ending === 'strayed' ? 1 : 0)
  return { message, advice, cycle, since: inKernel(machine) ? visit.start : cycle }
}

/** The whole message, if the kernel cut the trial short. */
export function describeAbnormalEnd(trial: Trial): string | undefined {
  const end = abnormalEndOf(trial, trial.recording({ mustFinish: true }))
  return end && explained(trial, end)
}

function whatHappened(trial: Trial, { ending, machine }: Recording, visit: Visit): string {
  const { layout } = trial
  const cycle = grouped(machine.cycles)
  if (ending === 'strayed') {
    const resumed = `${describeVisit(visit)} ended with a jump to ${hex(machine.pc)} in user mode`
    const where =
      machine.pc < layout.kernel.range.end && machine.config.mmu === 'none'
        ? `which is in the kernel and in none of the check's programs`
        : 'where no program lies'
    return `${capitalised(resumed)}, ${where}.`
  }
  const physical = machine.linkedPc
  const routine = inKernel(machine) && layout.isCode(machine.pc) && layout.routineAt(machine.pc)
  const place = `${layout.placeOf(physical ?? machine.pc)}${routine ? `, in \`${routine}\`` : ''}`
  const during = visit.after
    ? `while ${layout.nameOf(visit.after.process)} ran`
    : `during ${describeVisit(visit)}`
  if (ending === 'halted') return `The machine halted at cycle ${cycle} (${place}), ${during}.`
  if (ending === 'faulted')
    return `The machine stopped at cycle ${cycle} (${place}), ${during}: ${machine.fault?.message}.`
  const budget = counted(trial.budgetFor(visit.cause), 'cycle')
  return `The kernel froze ${during}: ${budget} later it was still running (${place}).`
}

function likelyCause(trial: Trial, recording: Recording, visit: Visit): string {
  const { layout } = trial
  const { ending, machine } = recording
  const { current } = layout.description
  const unwrapped = describeOutsideTable(layout, current && readCurrent(machine.memory, current))
  if (unwrapped) return unwrapped
  if (machine.config.kalways) return 'With the option `kalways`, it can never leave kernel mode.'

  const owner = layout.linkedAt(machine.pc & WORD_ADDRESS_MASK)
  if (inKernel(machine) && layout.programs[owner])
    return `That is ${layout.nameOf(owner)}'s code, running in kernel mode: the kernel jumped to it with bit 31 of the address set.`
  if (visit.cause === 'fault' && visit.before)
    return `${capitalised(layout.nameOf(visit.before.process))} had trapped at ${layout.placeOf(visit.before.linkedPc ?? visit.before.pc)}.`
  if (ending === 'frozen')
    return (
      waitingForKey(machine) ??
      blockingInALoop(trial, visit, machine.cycles) ??
      'Interrupts are off in kernel mode, so nothing can break into a loop there.'
    )
  const next = layout.linkedAt(machine.pc + WORD_BYTES)
  if (ending === 'strayed' && layout.programs[next])
    return `That is 4 bytes before ${layout.nameOf(next)}'s first instruction: XP was backed up too far.`
  if (ending === 'strayed') {
    const jump = {
      kind: 'stray-jump',
      cycle: machine.cycles,
      since: visit.start,
      pc: machine.pc,
    } as const
    return causeIn(describeStrayJump(layout, jump, recording.replay))
  }
  if (inKernel(machine) && !layout.isCode(machine.pc))
    return traceWrongExit(layout, recording.replay, visit.start - 1, machine.cycles)?.message ?? ''
  if (!inKernel(machine)) return ''
  if (ending === 'faulted' && machine.register(SP) >= machine.config.memoryBytes)
    return `SP is ${hex(machine.register(SP))}: the kernel needs a stack of its own.`
  const unserved =
    ending === 'halted' && visit.cause === 'service' && visit.service !== SVC_EXIT
      ? 'If the kernel should serve that request, look for a missing `case`, or a missing `break`.'
      : ''
  return lastOutput(recording, visit) ?? unserved
}
