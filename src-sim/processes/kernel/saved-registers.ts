/** Where a kernel's stubs put a process's registers, and what they do to XP on the way back. */
import { SAVED_REGISTER_COUNT, WORD_BYTES, XP, ZERO_REGISTER } from '../../isa/architecture'
import { isUnconditionalBranch } from '../../isa/decode'
import type { Program } from '../../project/program'
import { stubOf, writesRegister, type Located } from './code'
import { variableAt, variableNamed, type Variable } from './variables'

export const MSTATE_BYTES = SAVED_REGISTER_COUNT * WORD_BYTES

const USUAL_NAME = 'UserMState'
/** A stub that stores this many registers in order is saving them all. */
const MIN_REGISTERS_SAVED = 16
/** A stub may reload every other register between reloading XP and jumping to it. */
const MAX_RESUME_INSTRUCTIONS = 80

export function findSaveArea(program: Program, variables: Variable[]): Variable | undefined {
  const named = variableNamed(variables, [program.declared.saveArea, USUAL_NAME])
  if (named) return named
  for (const vector of ['timer', 'illegal'] as const) {
    const starts = stubOf(program, vector)
      .filter(({ mnemonic, ra }) => mnemonic === 'ST' && ra === ZERO_REGISTER)
      .map(({ literal, rc }) => literal - rc * WORD_BYTES)
    const start = starts.find(
      (candidate) => starts.filter((each) => each === candidate).length >= MIN_REGISTERS_SAVED,
    )
    const holder = start === undefined ? undefined : variableAt(variables, start)
    if (holder?.address === start) return holder
  }
  const inC = variableNamed(variables, ['User'])
  return inC?.type && inC.bytes >= MSTATE_BYTES ? inC : undefined
}

/**
 * How far a saved XP is past the instruction that its process resumes at: 4 where most stubs
 * subtract between reloading XP and jumping to it, and 0 where they do so before saving it.
 */
export function savedXpLead(instructions: Located[]): number {
  const leads = instructions.flatMap((jump, index) =>
    jump.mnemonic === 'JMP' && jump.ra === XP ? (backedUpBefore(instructions, index) ?? []) : [],
  )
  const backingUp = leads.filter((lead) => lead === WORD_BYTES).length
  return backingUp > 0 && 2 * backingUp >= leads.length ? WORD_BYTES : 0
}

/** Undefined when XP is not reloaded on the way to this JMP, which then says nothing. */
function backedUpBefore(instructions: Located[], jump: number): number | undefined {
  let bytes = 0
  for (const step of instructions
    .slice(Math.max(0, jump - MAX_RESUME_INSTRUCTIONS), jump)
    .reverse()) {
    const { mnemonic, ra, rc, literal } = step
    const leaves = mnemonic === 'JMP' || isUnconditionalBranch(step)
    if (leaves && rc === ZERO_REGISTER) break
    if (!writesRegister(step, XP)) continue
    if (mnemonic === 'LD') return bytes
    if (ra !== XP) break
    bytes += mnemonic === 'SUBC' ? literal : mnemonic === 'ADDC' ? -literal : 0
  }
  return undefined
}
