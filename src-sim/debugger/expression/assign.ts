import { wordsOf, type Numeric } from '../../compiler/types/numbers'
import { WORD_ADDRESS_MASK, WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import type { MachineInput } from '../../machine/inputs'
import { hex } from '../../source/format'
import { ExpressionError } from './parser'
import { bitRangeOf, computed, isScalar, numberOf, readBytes, type Value } from './values'

/** The edits that give `target` a new number, converted as `=` would: one for each word. */
export function assignment(target: Value, number: Numeric): MachineInput[] {
  const { type, register, address, world } = target
  if (!isScalar(type)) {
    throw new ExpressionError(`Only numbers and pointers can be edited, not '${type.name}'.`)
  }
  const value = computed(world, type, number)
  const bits = BigInt(value.number ?? 0)
  if (register === 'pc') return [{ kind: 'pc', value: Number(bits) }]
  if (register === ZERO_REGISTER) throw new ExpressionError('R31 is always 0.')
  if (register !== undefined) {
    // A register holds a narrow integer extended to a word.
    const word = type.kind === 'floating' ? Number(bits) : numberOf(value)
    return [{ kind: 'register', register, value: word >>> 0 }]
  }
  if (address === undefined) {
    throw new ExpressionError('That is not in memory or in a register of the CPU right now.')
  }
  const { shift, width } = bitRangeOf(target)
  const words = wordsOf(bits << BigInt(shift))
  return wordsOf(((1n << BigInt(width)) - 1n) << BigInt(shift)).flatMap((mask, index) => {
    if (mask === 0) return []
    const own = address + index * WORD_BYTES
    const physical = world.memory.physical(own)
    if (physical === undefined) throw new ExpressionError(`There is no memory at ${hex(own)}.`)
    const word = (readBytes(world.memory, own, WORD_BYTES) & ~mask) | (words[index] & mask)
    return { kind: 'word', address: physical & WORD_ADDRESS_MASK, value: word >>> 0 }
  })
}
