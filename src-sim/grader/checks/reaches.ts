/** An interrupt or a trap gets to a label or a C function of the kernel. */
import { z } from 'zod'
import { LP, SP, SUPERVISOR_BIT, WORD_ADDRESS_MASK } from '../../isa/architecture'
import { inKernel } from '../../machine/contract'
import { counted, hex } from '../../source/format'
import { causeField, symbolField } from '../format/fields'
import { lastSetBy, lastSteps } from '../../processes/diagnoses/last-steps'
import type { Visit } from '../running/recording'
import type { Failure, Trial } from '../running/trial'
import { describeVisit } from '../running/wording'
import { checkKind } from './check-kind'
import { firstVisit } from './first-visit'
import { describeWrongVector } from './wrong-vector'
import { capitalised } from '../../processes/diagnoses/explanation'
import type { ObservedMachine } from '../../processes/observed-machine'

const schema = z.strictObject({
  kind: z
    .literal('reaches')
    .describe('The first entry into the kernel for a cause gets to a label or a C function.'),
  cause: causeField,
  label: symbolField,
  /** It is called as a procedure: LP leads back into the kernel, and SP is in the kernel's memory. */
  called: z.boolean().default(false),
  /** Every entry for that cause gets there exactly once. Otherwise only the first is judged. */
  always: z.boolean().default(false),
})

export const reaches = checkKind(schema, (settings, trial) => {
  const { cause, label, called, always } = settings
  const address = trial.layout.addressOf(label)
  if (address === undefined) return { message: `The kernel has no \`${label}\`.`, cycle: 0 }
  const { visit, failure } = firstVisit(trial, cause)
  if (!visit) return failure

  const playback = trial.replay(visit.start - (visit.before?.cycle === visit.start ? 0 : 1))
  const { machine } = playback
  const entered = machine.cycles
  const there = (): boolean => (machine.pc & WORD_ADDRESS_MASK) === address
  if (!there())
    playback.runUntil(
      { breakpoints: [address], userReturn: true },
      entered + trial.budgetFor(cause),
    )
  if (there() && inKernel(machine)) {
    const bad = called ? badCall(trial, visit, machine, label) : undefined
    return bad ?? (always ? notOnceEach(trial, settings, address) : undefined)
  }

  if (there()) {
    const message = `${capitalised(describeVisit(visit))} got to \`${label}\`, but in user mode. JMP leaves kernel mode unless bit 31 of its address is set. BR and CALL keep the mode.`
    return { message, cycle: machine.cycles - 1 }
  }
  const missed = `${capitalised(describeVisit(visit))} never got to \`${label}\`.`
  return {
    message: missed,
    advice: called ? 'The stub must call it.' : describeWrongVector(trial, cause, entered),
    cycle: entered,
  }
})

function notOnceEach(
  trial: Trial,
  { cause, label, called }: z.infer<typeof schema>,
  address: number,
): Failure | undefined {
  const playback = trial.boot()
  for (const visit of trial.recording({ mustFinish: true }).visits) {
    if (visit.cause !== cause || !visit.after) continue
    playback.runUntil({}, visit.start - 1)
    let passes = 0
    while (playback.runUntil({ breakpoints: [address] }, visit.after.cycle) === 'breakpoint') {
      const bad = called ? badCall(trial, visit, playback.machine, label) : undefined
      if (bad) return bad
      passes++
    }
    if (passes === 1) continue
    const message = `${capitalised(describeVisit(visit))} got to \`${label}\` ${counted(passes, 'time')}. Each one must get there exactly once.`
    return { message, cycle: visit.start }
  }
  return undefined
}

/** `machine` is at the first instruction of the procedure. */
function badCall(
  trial: Trial,
  visit: Visit,
  machine: ObservedMachine,
  label: string,
): Failure | undefined {
  const { layout } = trial
  const back = machine.register(LP)
  const stack = badStack(trial, machine)
  if (!stack && (back & SUPERVISOR_BIT) !== 0 && layout.isCode(back)) return undefined

  const steps = lastSteps(layout, trial.replay.bind(trial), visit.start - 1, machine.cycles)
  const problem = stack
    ? `SP = ${hex(machine.register(SP))}, ${stack} ${lastSetBy(steps, SP)?.message ?? ''}`.trimEnd()
    : `LP = ${hex(back)}, which does not lead back to the stub. Use CALL, which leaves the way back in LP.`
  return { message: `\`${label}\` starts with ${problem}`, cycle: machine.cycles }
}

function badStack({ layout }: Trial, machine: ObservedMachine): string | undefined {
  const stack = machine.register(SP) & WORD_ADDRESS_MASK
  const owner = layout.programs[layout.linkedAt(stack)]
  if (owner || stack >= machine.config.memoryBytes) {
    const whose = owner ? `in ${owner.name}'s memory` : 'past the end of memory'
    return `which is ${whose}. A process's SP cannot be trusted: point SP at the kernel's stack before calling C.`
  }
  const overCode = "so its stack would overwrite the kernel's code."
  if (stack === 0)
    return `${overCode} SP needs the address of the kernel's stack, not the word stored there.`
  if (layout.isCode(stack))
    return `${overCode} The Beta's stack grows upward, so SP starts at its lowest address.`
  return undefined
}
