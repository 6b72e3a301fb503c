/** How an instruction is encoded, in general and on one line of the program. */
import type { Assembly } from '../assembler/contract'
import { WORD_BYTES } from '../isa/architecture'
import { opcodeOf, type InstructionSet } from '../isa/decode'
import { disassemble } from '../isa/disassemble'
import type { Instruction, InstructionForm } from '../isa/instructions'
import type { SourceLine } from '../source/diagnostic'
import { counted, hex } from '../source/format'

type Field = [name: string, bits: number]

const MAX_WORDS = 8
const [OPCODE, RC, RA]: Field[] = [
  ['opcode', 6],
  ['Rc', 5],
  ['Ra', 5],
]
const WITH_LITERAL: Field[] = [OPCODE, RC, RA, ['literal', 16]]
const FIELDS: Record<InstructionForm, Field[]> = {
  register: [OPCODE, RC, RA, ['Rb', 5], ['unused', 11]],
  literal: WITH_LITERAL,
  load: WITH_LITERAL,
  store: WITH_LITERAL,
  loadRelative: [OPCODE, RC, ['', 5], ['offset in words', 16]],
  jump: [OPCODE, RC, RA, ['unused', 16]],
  branch: [OPCODE, RC, RA, ['offset in words', 16]],
  service: [OPCODE, ['unused', 10], ['service', 16]],
  privileged: [OPCODE, ['unused', 10], ['function', 16]],
}

/** Two rows: the fields' names, and their bits. Without a `word`, the operands' bits are dots. */
export function fieldTable(instruction: Instruction, set: InstructionSet, word?: number): string {
  const fixed = ((opcodeOf(instruction, set) << 26) | (instruction.selector ?? 0)) >>> 0
  const bits = (word ?? fixed).toString(2).padStart(32, '0')
  const isKnown = (start: number): boolean =>
    word !== undefined || start === 0 || instruction.form === 'privileged'
  let end = 0
  const columns = FIELDS[instruction.form].map(([name, width]) => {
    const start = end
    end += width
    return [name.padEnd(width), isKnown(start) ? bits.slice(start, end) : '·'.repeat(width)]
  })
  return [0, 1]
    .map((row) =>
      columns
        .map((column) => column[row])
        .join(' ')
        .trimEnd(),
    )
    .join('\n')
}

export interface AssembledWord {
  /** As the program's own code sees it. */
  address: number
  word: number
}

/** The instructions that one line of source became. `origin` is the address of the first byte. */
export function wordsOfLine(
  assembly: Assembly,
  origin: number,
  { file, line }: SourceLine,
): AssembledWord[] {
  const { bytes, segments } = assembly
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  return assembly.spans
    .filter((span) => span.code && span.line === line && span.file === file)
    .flatMap(({ start, end }) => {
      const base = segments.slice(1).findLast((segment) => segment.start <= start)?.start ?? 0
      return Array.from({ length: Math.floor((end - start) / WORD_BYTES) }, (_, index) => {
        const address = start + index * WORD_BYTES
        return { address: address - base, word: view.getUint32(address - origin, true) }
      })
    })
}

/** A row for each word: its address, its value and the instruction that it is. */
export function wordTable(words: AssembledWord[], set: InstructionSet): string {
  const rows = words
    .slice(0, MAX_WORDS)
    .map(
      ({ address, word }) =>
        `${hex(address, 4)}:  ${hex(word)}  ${disassemble(word, address, set)}`,
    )
  if (words.length > MAX_WORDS)
    rows.push(`// and ${counted(words.length - MAX_WORDS, 'more instruction')}`)
  return rows.join('\n')
}
