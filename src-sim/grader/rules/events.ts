/** The events at which a rule can apply, and how to stop a run at them. */
import { ExpressionError } from '../../debugger/expression/parser'
import { WORD_ADDRESS_MASK, WORD_BYTES } from '../../isa/architecture'
import { KERNEL_CAUSES, type KernelCause, type RunStop } from '../../machine/contract'
import { CAUSE_NAMES } from '../../processes/diagnoses/explanation'
import type { Layout } from '../../processes/layout'
import { functionAt } from '../../project/debug-lookup'
import type { Recording } from '../running/recording'

export const ENTRY_CAUSES = KERNEL_CAUSES.filter((cause) => cause !== 'boot')

export type RuleEvent =
  | (typeof ENTRY_CAUSES)[number]
  | 'return'
  | 'switch'
  | { after: KernelCause }
  | { label: string }
  | { write: string }

export interface Detector {
  breakpoints?: number[]
  writes?: number[]
  /** Asked once at every stop of the run. */
  happens(recording: Recording, stop: RunStop): boolean
}

/** To follow `no` or `a`. */
export function describeEvent(event: RuleEvent): string {
  if (event === 'return') return 'return to user mode'
  if (event === 'switch') return 'context switch'
  if (typeof event === 'string') return CAUSE_NAMES[event]
  if ('after' in event) return `finished ${CAUSE_NAMES[event.after]}`
  return 'label' in event ? `pass through \`${event.label}\`` : `store to \`${event.write}\``
}

export function hasJustReturned({ visits, machine }: Recording): boolean {
  return visits[visits.length - 1].after?.cycle === machine.cycles
}

/** Throws an ExpressionError when the program lacks the name. */
export function detectorOf(event: RuleEvent, layout: Layout): Detector {
  if (event === 'return') return { happens: hasJustReturned }
  if (event === 'switch')
    return {
      happens: ({ turns, machine }) => turns.length > 1 && turns.at(-1)?.start === machine.cycles,
    }
  if (typeof event === 'string')
    return {
      happens: ({ visits, machine }) =>
        visits.at(-1)?.cause === event && visits.at(-1)?.before?.cycle === machine.cycles,
    }
  if ('after' in event)
    return {
      happens: (recording) =>
        hasJustReturned(recording) && recording.visits.at(-1)?.cause === event.after,
    }
  return 'label' in event ? labelDetector(event.label, layout) : storeDetector(event.write, layout)
}

/** A C function counts once for each call, past its prologue, where its parameters can be read. */
function labelDetector(label: string, layout: Layout): Detector {
  const own = layout.addressOf(label)
  const starts =
    own === undefined
      ? [...layout.programs.keys()].flatMap((process) => layout.addressOf(label, process) ?? [])
      : [own]
  if (starts.length === 0) throw new ExpressionError(`The kernel has no \`${label}\`.`)
  const bodies = starts.map((start) => {
    const procedure = functionAt(layout.program.debug, start)
    return procedure?.name === label ? start + procedure.body - procedure.start : start
  })
  const callers = new Set<number>()
  return {
    breakpoints: [...starts, ...bodies],
    happens({ machine }) {
      const { linkedPc = -1, process } = machine
      if (!['instruction', 'illegal'].includes(machine.nextCycle())) return false
      if (starts.includes(linkedPc)) callers.add(process)
      return bodies.includes(linkedPc) && callers.delete(process)
    },
  }
}

function storeDetector(name: string, layout: Layout): Detector {
  const address = layout.addressOf(name)
  if (address === undefined) throw new ExpressionError(`The kernel has no \`${name}\`.`)
  const start = address & WORD_ADDRESS_MASK
  const end = address + (layout.typeOf(name)?.size ?? WORD_BYTES)
  const length = Math.ceil((end - start) / WORD_BYTES)
  return {
    writes: Array.from({ length }, (_, word) => start + word * WORD_BYTES),
    happens: ({ machine }, stop) =>
      stop === 'write' && machine.trappedAddress >= start && machine.trappedAddress < end,
  }
}
