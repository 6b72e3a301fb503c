/** Reads a kernel's instructions from its image, for the files beside this one to search. */
import { VECTORS, WORD_ADDRESS_MASK, WORD_BYTES, type Vector } from '../../isa/architecture'
import { branchTarget, decode, isUnconditionalBranch, type Decoded } from '../../isa/decode'
import type { Program } from '../../project/program'

/** Far more than any kernel has. A larger program is searched only this far. */
const MAX_INSTRUCTIONS = 32_768
/** Enough for a stub to save every register and choose its stack. */
const MAX_STUB_INSTRUCTIONS = 100

export interface Located extends Decoded {
  address: number
  mnemonic: string | undefined
}

/** A word as the machine starts with it. */
export function initialWord({ image }: Pick<Program, 'image'>, address: number): number {
  const at = address & WORD_ADDRESS_MASK
  return (image[at] | (image[at + 1] << 8) | (image[at + 2] << 16) | (image[at + 3] << 24)) >>> 0
}

export function instructionIn(program: Program, address: number): Located {
  const decoded = decode(initialWord(program, address), program.config)
  return { ...decoded, address, mnemonic: decoded.instruction?.mnemonic }
}

/** In address order. */
export function kernelInstructions(program: Program): Located[] {
  const { lines, units } = program.debug
  const instructions: Located[] = []
  for (const { start, end, code } of lines) {
    if (!code || end > units[0].range.end) continue
    for (let at = start; at + WORD_BYTES <= end; at += WORD_BYTES) {
      if (instructions.push(instructionIn(program, at)) === MAX_INSTRUCTIONS) return instructions
    }
  }
  return instructions
}

/** Where a vector leads. Undefined when it holds no branch, or no address. */
export function handlerOf(program: Program, vector: Vector): number | undefined {
  const address = VECTORS[program.config.layout][vector]
  if (program.config.vectors === 'table') {
    return initialWord(program, address) & WORD_ADDRESS_MASK || undefined
  }
  const branch = instructionIn(program, address)
  return isUnconditionalBranch(branch) ? branchTarget(address, branch.literal) : undefined
}

/** The first instructions of a vector's handler, through its branches and calls. */
export function stubOf(program: Program, vector: Vector): Located[] {
  const stub: Located[] = []
  let address = handlerOf(program, vector)
  while (address !== undefined && stub.length < MAX_STUB_INSTRUCTIONS) {
    const next: Located = instructionIn(program, address)
    if (!next.instruction || next.mnemonic === 'JMP' || next.mnemonic === 'HALT') break
    stub.push(next)
    address = addressAfter(next)
  }
  return stub
}

/** Whether a vector's handler leads straight to a HALT, or round and round, and so resumes nobody. */
export function endsThere(program: Program, vector: Vector): boolean {
  const stub = stubOf(program, vector)
  if (stub.some((each) => each.instruction?.form === 'branch' && !isUnconditionalBranch(each)))
    return false
  const last = stub.at(-1)
  const next = last ? addressAfter(last) : (handlerOf(program, vector) ?? 0)
  return (
    instructionIn(program, next).mnemonic === 'HALT' || stub.some(({ address }) => address === next)
  )
}

function addressAfter(step: Located): number {
  return branchTarget(step.address, isUnconditionalBranch(step) ? step.literal : 0)
}

export function writesRegister({ instruction, rc }: Decoded, register: number): boolean {
  return rc === register && instruction?.signals.WERF === 1
}
