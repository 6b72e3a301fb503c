import type { ProcessRow } from '@sim/emulator/system/processes'
import { waitName } from '@sim/trace/wait-names'
import type { Tone } from '../../platform/notices'

export interface ProcessState {
  text: string
  /** Where the word comes from. */
  detail: string
  tone?: Tone
}

const RUNNABLE = /^(ready|runnable|running)$/i
const TONES: Record<string, Tone> = { suspended: 'warning', faulted: 'danger' }

/** The emulator knows who has the CPU. Why the others do not is for the kernel's table to say. */
export function stateOf({ cpu, status, waitsFor }: ProcessRow): ProcessState {
  if (cpu === 'running') return { text: 'Running', detail: 'It has the CPU.', tone: 'good' }
  if (cpu === 'interrupted' && (!status || RUNNABLE.test(status))) {
    return { text: 'In the kernel', detail: 'It had the CPU last.', tone: 'good' }
  }
  if (waitsFor) {
    const detail = status
      ? `The kernel’s table says ${status}.`
      : 'Its request is not yet answered.'
    return { text: waitName(waitsFor), detail }
  }
  if (!status) return { text: 'Switched out', detail: 'The kernel’s table has no status for it.' }
  const words = status.toLowerCase().replaceAll('_', ' ')
  return {
    text: words[0].toUpperCase() + words.slice(1),
    detail: `The kernel’s table says ${status}.`,
    tone: Object.hasOwn(TONES, words) ? TONES[words] : undefined,
  }
}
