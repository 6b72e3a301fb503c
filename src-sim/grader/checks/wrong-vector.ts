/** Explains an interrupt or a trap that never got to its handler, from what its vector holds. */
import { VECTORS, WORD_ADDRESS_MASK, type Vector } from '../../isa/architecture'
import { decode } from '../../isa/decode'
import type { KernelCause } from '../../machine/contract'
import { quote } from '../../processes/diagnoses/last-steps'
import { hex } from '../../source/format'
import type { Trial } from '../running/trial'

const VECTOR_OF: Record<KernelCause, Vector> = {
  boot: 'reset',
  timer: 'timer',
  keyboard: 'keyboard',
  mouse: 'mouse',
  service: 'illegal',
  fault: 'illegal',
}

/** `entered` is the cycle that entered the kernel. */
export function describeWrongVector(trial: Trial, cause: KernelCause, entered: number): string {
  const { layout } = trial
  const { config } = trial.program
  const vector = VECTORS[config.layout][VECTOR_OF[cause]]
  const { machine } = trial.replay(entered)
  const word = machine.readWord(vector) ?? 0
  const [its, place] = [`Its vector, at address ${vector},`, layout.placeOf(vector)]
  const leadsTo = (pc: number): string | undefined => {
    const routine = layout.routineAt(pc)
    const atItsStart = routine && layout.addressOf(routine) === (pc & WORD_ADDRESS_MASK)
    return atItsStart ? `${its} leads to \`${routine}\` instead (${place}).` : undefined
  }
  if (word === 0) return `${its} holds ${hex(word)}: nothing has been put there.`

  if (config.vectors === 'table') {
    if (layout.isCode(vector) && !layout.isCode(word))
      return `${its} holds ${hex(word)}, which is an instruction. This machine reads each vector as the handler's address: use LONG.`
    return (
      leadsTo(word) ??
      `${its} holds ${hex(word)} (${place}), which is the address of no handler. Each vector is one whole word: LONG, with the handler's label.`
    )
  }

  if (!layout.isCode(vector) && layout.isCode(word))
    return `${its} holds ${hex(word)}, which is an address. This machine runs each vector as an instruction: use BR.`
  const holds = `${its} holds ${quote(layout, vector, word)} (${place})`
  const form = decode(word, config).instruction?.form
  if (form === 'jump')
    return `${holds}. JMP goes to the address in a register, and they all belong to the interrupted program. To go to a label, use BR.`
  if (form !== 'branch')
    return `${holds}, which is no branch. A vector has room for just one instruction, so that one must be a BR.`
  machine.run(1)
  return leadsTo(machine.pc) ?? `${holds}, which leads to no handler.`
}
