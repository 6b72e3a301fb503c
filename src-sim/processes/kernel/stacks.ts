/** The stacks on which a kernel's stubs run its handlers. */
import { SP, VECTORS, WORD_ADDRESS_MASK, ZERO_REGISTER, type Vector } from '../../isa/architecture'
import { branchTarget } from '../../isa/decode'
import { lineAt } from '../../project/debug-lookup'
import type { AddressRange, Program } from '../../project/program'
import { initialWord, stubOf, writesRegister, type Located } from './code'
import { endOf, variableAt, type Variable } from './variables'

/** It grows upward, and ends where something else begins. */
export interface KernelStack extends AddressRange {
  name?: string
}

export function findKernelStacks(program: Program, variables: Variable[]): KernelStack[] {
  const vectors = Object.keys(VECTORS.lecture) as Vector[]
  const starts = vectors.flatMap((vector) => {
    const choice = stubOf(program, vector).find((each) => writesRegister(each, SP))
    return (choice && valueLoadedBy(program, choice)) || []
  })
  return [...new Set(starts)].flatMap((start) => {
    const holder = variableAt(variables, start)
    const { lines } = program.debug
    const file = lineAt(program.debug, start)?.assembly.file
    const nextLine = lines.find(
      (line) => line.start >= start && (line.code || line.assembly.file !== file),
    )
    const nextData = variables.find(({ address, bytes }) => address > start && bytes > 0)?.address
    const end = Math.min(
      nextLine?.start ?? Infinity,
      nextData ?? Infinity,
      holder?.type ? endOf(holder) : Infinity,
    )
    // With nothing after it, it has the rest of memory.
    return end === Infinity ? [] : { name: holder?.name, start, end }
  })
}

function valueLoadedBy(program: Program, step: Located): number | undefined {
  const { mnemonic, ra, literal, address } = step
  if (mnemonic === 'LDR') {
    return initialWord(program, branchTarget(address, literal)) & WORD_ADDRESS_MASK
  }
  if (ra !== ZERO_REGISTER || literal < 0) return undefined
  if (mnemonic === 'LD') return initialWord(program, literal) & WORD_ADDRESS_MASK
  return mnemonic === 'ADDC' ? literal : undefined
}
