import { WORD_ADDRESS_MASK, WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import { hex } from '../../source/format'
import type { MachineInput } from '../../machine/inputs'
import { ExpressionError } from './parser'
import { numberOf, readBytes, type Value } from './values'

/** The edit that gives `target` a new number. */
export function assignment(target: Value, number: number): MachineInput {
  const { type, register, address, world } = target
  if (type.kind !== 'integer' && type.kind !== 'enum' && type.kind !== 'pointer') {
    throw new ExpressionError(`Only numbers and pointers can be edited, not '${type.name}'.`)
  }
  if (register === 'pc') return { kind: 'pc', value: number >>> 0 }
  if (register === ZERO_REGISTER) throw new ExpressionError('R31 is always 0.')
  if (register !== undefined) {
    return { kind: 'register', register, value: numberOf({ ...target, number }) >>> 0 }
  }
  if (address === undefined) {
    throw new ExpressionError('That is not in memory or in a register of the CPU right now.')
  }
  const physical = world.memory.physical(address)
  if (physical === undefined) throw new ExpressionError(`There is no memory at ${hex(address)}.`)
  const width = target.bits?.width ?? 8 * type.size
  const byteOffset = type.size < WORD_BYTES ? address % WORD_BYTES : 0
  const shift = 8 * byteOffset + (target.bits?.shift ?? 0)
  const mask = (-1 >>> (32 - width)) << shift
  const value = (readBytes(world.memory, address, WORD_BYTES) & ~mask) | ((number << shift) & mask)
  return { kind: 'word', address: physical & WORD_ADDRESS_MASK, value: value >>> 0 }
}
