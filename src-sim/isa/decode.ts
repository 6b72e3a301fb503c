import { SUPERVISOR_BIT, WORD_ADDRESS_MASK, WORD_BYTES, ZERO_REGISTER } from './architecture'
import { INSTRUCTIONS, Opcode, type Instruction } from './instructions'

/** Which instructions a machine has, and how it encodes them. A MachineConfig will do. */
export interface InstructionSet {
  branchOpcodes?: 'modern' | 'classic'
  mul?: boolean
  div?: boolean
  xnor?: boolean
}

export interface Decoded {
  /** Undefined for an illegal instruction. */
  instruction: Instruction | undefined
  opcode: number
  rc: number
  ra: number
  rb: number
  /** Sign-extended. */
  literal: number
}

export const OPCODE_COUNT = 64

/** The classic encoding has BEQ and BNE one opcode higher. */
export function opcodeOf(instruction: Instruction, set: InstructionSet = {}): number {
  const moved = instruction.form === 'branch' && set.branchOpcodes === 'classic'
  return instruction.opcode + (moved ? 1 : 0)
}

const byOpcode = (set: InstructionSet): (Instruction | undefined)[] =>
  Array.from({ length: OPCODE_COUNT }, (_, opcode) =>
    INSTRUCTIONS.find((instruction) => opcodeOf(instruction, set) === opcode),
  )

const MODERN = byOpcode({})
const CLASSIC = byOpcode({ branchOpcodes: 'classic' })
/** In the order of their selectors. */
const PRIVILEGED = INSTRUCTIONS.filter(({ form }) => form === 'privileged')

export function instructionOf(word: number, set: InstructionSet = {}): Instruction | undefined {
  const opcode = word >>> 26
  if (opcode === Opcode.privileged) return PRIVILEGED[word & 0xffff]
  const instruction = (set.branchOpcodes === 'classic' ? CLASSIC : MODERN)[opcode]
  const operation = instruction?.signals.ALUFN
  if (operation === 'MUL' && set.mul === false) return undefined
  if (operation === 'DIV' && set.div === false) return undefined
  if (operation === 'XNOR' && set.xnor === false) return undefined
  return instruction
}

export function decode(word: number, set: InstructionSet = {}): Decoded {
  return {
    instruction: instructionOf(word, set),
    opcode: word >>> 26,
    rc: (word >>> 21) & 31,
    ra: (word >>> 16) & 31,
    rb: (word >>> 11) & 31,
    literal: (word << 16) >> 16,
  }
}

/** PC + 4 + 4 × literal. Like all arithmetic on the PC, it keeps the supervisor bit. */
export function branchTarget(pc: number, literal: number): number {
  const address = (pc + WORD_BYTES * (literal + 1)) & WORD_ADDRESS_MASK
  return ((pc & SUPERVISOR_BIT) | address) >>> 0
}

/** PC + 4. */
export function followingPc(pc: number): number {
  return branchTarget(pc, 0)
}

/** A BR is a BEQ that tests R31. */
export function isUnconditionalBranch({ instruction, ra }: Decoded): boolean {
  return instruction?.opcode === Opcode.BEQ && ra === ZERO_REGISTER
}
