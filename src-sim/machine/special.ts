/** The instructions that engines leave alone: those that trap, fault, or touch more than memory. */
import { FaultCause, PageFlag, WORD_ADDRESS_MASK, WORD_BYTES } from '../isa/architecture'
import { branchTarget, followingPc, instructionOf } from '../isa/decode'
import type { Instruction } from '../isa/instructions'
import type { Core } from './core'
import { deviceRegisterAt, readDeviceRegister, writeDeviceRegister } from './device-registers'
import { accessFault, raiseFault } from './faults'
import { Cause } from './ledger'
import { READY_TO_READ, currentMapping, fetchIndex, mapAddress, notePageUse } from './mmu'
import { trap } from './modes'
import { executePrivileged, isPermitted } from './privileged'
import { Mark } from './storage'

/**
 * Called when the engine could not run the instruction at the PC. Runs it, unless all that stood in
 * the way was its page's referenced bit: then that is set and no cycle passes.
 */
export function executeSpecial(core: Core, budget: number): void {
  const pc = core.pc & WORD_ADDRESS_MASK
  const index = mapAddress(core, currentMapping(core), pc, READY_TO_READ) >>> 2
  if (index >= core.memory.length) {
    if (fetchIndex(core) >= 0) notePageUse(core, pc, PageFlag.referenced)
    else raiseFault(core, accessFault(core, 'fetch', pc), core.pc)
    return
  }

  const word = core.memory[index]
  const instruction = instructionOf(word, core.config)
  switch (instruction?.form) {
    case 'load':
    case 'loadRelative':
    case 'store':
      return accessMemory(core, instruction, word)
    case 'register':
    case 'literal':
      return raiseFault(core, FaultCause.divideByZero, core.pc, instruction.mnemonic)
    case 'service':
      return trap(core, core.vectors.illegal, Cause.service)
    case 'privileged':
      if (!isPermitted(core, instruction)) break
      return executePrivileged(core, instruction, core.marks[index] & Mark.breakpoint ? 1 : budget)
  }
  trap(core, core.vectors.illegal, Cause.fault)
}

/** The address that an LD, LDR or ST at the PC asks for. */
export function operandAddress(core: Core, instruction: Instruction, word: number): number {
  const literal = (word << 16) >> 16
  if (instruction.form === 'loadRelative') return branchTarget(core.pc, literal) & WORD_ADDRESS_MASK
  return (core.registers[(word >>> 16) & 31] + literal) | 0
}

function accessMemory(core: Core, instruction: Instruction, word: number): void {
  const access = instruction.form === 'store' ? 'store' : 'load'
  const operand = operandAddress(core, instruction, word)
  const address = operand & WORD_ADDRESS_MASK
  const rc = (word >>> 21) & 31
  const device = core.inUserMode ? undefined : deviceRegisterAt(core, address)
  if (device && access === 'load') core.writeRegister(rc, readDeviceRegister(core, device))
  else if (device) writeDeviceRegister(core, device, core.registers[rc])
  else {
    const cause = accessFault(core, access, address)
    if (cause !== FaultCause.none) return raiseFault(core, cause, operand, instruction.mnemonic)
    accessWord(core, access, address, rc)
  }
  core.pc = followingPc(core.pc)
  core.cycles++
}

/** An access to memory that will not fault. */
function accessWord(core: Core, access: 'load' | 'store', address: number, rc: number): void {
  const at = mapAddress(core, currentMapping(core), address, PageFlag.valid)
  const index = at / WORD_BYTES
  notePageUse(core, address, PageFlag.referenced | (access === 'store' ? PageFlag.dirty : 0))
  if (access === 'load') return core.writeRegister(rc, core.memory[index])
  if (core.marks[index] & Mark.guard) core.monitor?.guardedStore(at)
  core.writeMemory(index, core.registers[rc])
  if (core.marks[index] & Mark.writeTrap) {
    core.stop = 'write'
    core.trappedAddress = at
  }
}
