/** `.options annotate`: names the words of each frame that follows the Beta's calling convention. */
import { BP, SP, WORD_ADDRESS_MASK, WORD_BYTES } from '../isa/architecture'
import { instructionAt, isCall } from './instructions'
import type { Thread } from './thread'

const MAX_FRAMES = 1000
const MAX_ARGUMENTS = 64

/** By physical address: `oldBP`, `oldLP`, and `arg1` onwards. */
export function stackLabels(thread: Thread): Map<number, string> {
  const { memory, registers } = thread
  const labels = new Map<number, string>()
  let base = registers[BP] & WORD_ADDRESS_MASK
  let top = registers[SP] & WORD_ADDRESS_MASK
  for (let depth = 0; depth < MAX_FRAMES && base > 0 && base <= top; depth++) {
    const returnAddress = memory.readWord(base - 2 * WORD_BYTES) ?? 0
    const call = instructionAt(thread, returnAddress - WORD_BYTES)
    if (!call || !isCall(call)) break
    const count = argumentCount(thread, returnAddress)
    const names = ['oldBP', 'oldLP', ...Array.from({ length: count }, (_, at) => `arg${at + 1}`)]
    for (const [index, name] of names.entries()) {
      const physical = memory.physical(base - (index + 1) * WORD_BYTES)
      if (physical !== undefined) labels.set(physical, name)
    }
    top = base - 2 * WORD_BYTES
    base = (memory.readWord(base - WORD_BYTES) ?? 0) & WORD_ADDRESS_MASK
  }
  return labels
}

/** As many words as the caller takes off the stack as soon as the call returns. */
function argumentCount(thread: Thread, returnAddress: number): number {
  const next = instructionAt(thread, returnAddress)
  if (next?.ra !== SP || next.rc !== SP) return 0
  const bytes = next.name === 'SUBC' ? next.literal : next.name === 'ADDC' ? -next.literal : 0
  return Math.min(MAX_ARGUMENTS, Math.max(0, Math.floor(bytes / WORD_BYTES)))
}
