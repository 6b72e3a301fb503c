import { WORD_ADDRESS_MASK } from '../../isa/architecture'
import { inKernel } from '../../machine/contract'
import { storesTo } from '../../processes/diagnoses/last-steps'
import { describeOverrun, describeStackOverflow } from '../../processes/diagnoses/memory'
import { initialWord } from '../../processes/kernel/code'
import { grouped } from '../../source/format'
import type { Recording } from './recording'
import type { Trial } from './trial'

/** A sentence when the kernel had overrun its stack or a variable by a cycle. Anything may follow that. */
export function overrunBy(
  { layout }: Trial,
  { machine }: Recording,
  cycle: number,
): string | undefined {
  for (const finding of machine.processes.findings.all) {
    if (finding.cycle > cycle) break
    if (finding.kind === 'stack-overflow') return describeStackOverflow(layout, finding).message
    if (finding.kind === 'overrun') return describeOverrun(layout, finding).message
  }
  return undefined
}

/** A sentence when a kernel came to grief on an instruction that it had stored over. */
export function overwrittenCode(
  { layout }: Trial,
  { machine, replay }: Recording,
): string | undefined {
  const pc = machine.pc & WORD_ADDRESS_MASK
  const isChanged = layout.isCode(pc) && machine.readWord(pc) !== initialWord(layout.program, pc)
  const store = inKernel(machine) && isChanged && storesTo(replay, pc, 0, machine.cycles).at(-1)
  if (!store) return undefined
  return `At cycle ${grouped(store.cycle)} the code of ${layout.placeOf(pc)} was overwritten, by ${layout.placeOf(store.address)}. Look at the address of that store.`
}
