/**
 * Instructions are macros, so the assembler knows them by name. Every beta.uasm builds them from
 * betaop, betaopc and BETABR, so the checks hold for a program's own copy too.
 */
import { REGISTER_COUNT, SUPERVISOR_BIT, WORD_BYTES } from '../isa/architecture'
import { grouped, hex } from '../source/format'
import type { FarAddress } from './contract'
import type { Problems } from './problems'
import type { Macro } from './syntax'

export type MacroRole =
  'betaop' | 'betaopc' | 'BETABR' | 'BEQ' | 'BNE' | 'XNOR' | 'instruction' | 'other'

const ALU = 'ADD SUB MUL DIV CMPEQ CMPLT CMPLE AND OR XOR SHL SHR SRA'.split(' ')
const OTHER_INSTRUCTIONS = 'LD ST LDR JMP SVC HALT PRIV_OP'.split(' ')
const ROLES = new Map<string, MacroRole>([
  ...[...ALU, ...ALU.map((name) => `${name}C`), ...OTHER_INSTRUCTIONS].map(
    (name) => [name, 'instruction'] as const,
  ),
  ...['XNOR', 'XNORC'].map((name) => [name, 'XNOR'] as const),
  ...['BEQ', 'BF', 'BR'].map((name) => [name, 'BEQ'] as const),
  ...['BNE', 'BT'].map((name) => [name, 'BNE'] as const),
])

const LITERAL_MIN = -0x8000
const LITERAL_MAX = 0x7fff
const UNSIGNED_LITERAL_MAX = 0xffff

export function roleOf({ name, parameters }: Macro): MacroRole {
  const isFormat = name === 'betaop' || name === 'betaopc' || name === 'BETABR'
  return isFormat && parameters.length === 4 ? name : (ROLES.get(name) ?? 'other')
}

export class InstructionChecks {
  readonly farAddresses: FarAddress[] = []

  constructor(private readonly problems: Problems) {}

  register(value: number): void {
    if (value < REGISTER_COUNT) return
    this.problems.badValue(
      'warning',
      `${value | 0} is used as a register, but they run from R0 to R31, so this means ` +
        `R${value % REGISTER_COUNT}. Check the order of the operands, and whether the ` +
        'instruction should be one that takes a constant.',
    )
  }

  /** `label` is the label that the value was computed from, if any. */
  literal(value: number, label: string | undefined): void {
    const signed = value | 0
    if (this.problems.spoiled || (signed >= LITERAL_MIN && signed <= LITERAL_MAX)) return
    if (label !== undefined && signed > 0) {
      this.farAddresses.push({ label, address: value, at: this.problems.statement })
    } else if (signed < LITERAL_MIN || signed > UNSIGNED_LITERAL_MAX) {
      this.problems.badValue(
        'warning',
        `${grouped(signed)} (${hex(value)}) does not fit in a 16-bit literal, so the instruction ` +
          `uses ${grouped((value << 16) >> 16)}. Put it in memory with LONG and load it.`,
      )
    }
  }

  branch(target: number, dot: number): void {
    const address = target & ~SUPERVISOR_BIT
    const words = ((address - dot) >> 2) - 1
    if (words < LITERAL_MIN || words > LITERAL_MAX) {
      this.problems.badValue(
        'error',
        `The target ${hex(target)} is out of range: it is ${grouped(Math.abs(words))} words ` +
          'away, and a branch or LDR reaches 32,767 forward and 32,768 back. Put its address ' +
          'in a register, and use JMP or LD.',
      )
    } else if (address % WORD_BYTES !== 0) {
      const message = `The target ${hex(target)} is not a multiple of 4. Put .align before its label.`
      this.problems.badValue('warning', message)
    }
  }
}
