/** A kernel's variables. C gives each a type; in assembly, a label reaches to the next one. */
import type { DebugType, Member } from '../../compiler/debug-info'
import { WORD_BYTES } from '../../isa/architecture'
import { lineAt } from '../../project/debug-lookup'
import type { DebugInfo } from '../../project/program'
import { GENERATED_PREFIX } from '../../source/files'

const BYTE_BITS = 8
const WORD_BITS = 32

export interface Variable {
  name: string
  address: number
  bytes: number
  type?: DebugType
}

/** An integer of up to a word, at an offset from the start of whatever holds it. */
export interface Field {
  name: string
  offset: number
  shift: number
  width: number
  signed: boolean
}

/** In address order. */
export function kernelVariables(debug: DebugInfo): Variable[] {
  const [{ globals, types, symbols, range }] = debug.units
  const typed = globals.flatMap(({ name, type, storage }): Variable[] =>
    storage.kind === 'static'
      ? [{ name, address: storage.address, bytes: types[type].size, type: types[type] }]
      : [],
  )
  const labels = symbols.filter(({ kind }) => kind === 'label').sort((a, b) => a.value - b.value)
  const inC = new Set(typed.map(({ address }) => address))
  const labelled: Variable[] = []
  let [end, next] = [range.end, range.end]
  for (const { name, value, declared } of labels.reverse()) {
    if (value < next) [end, next] = [next, value]
    if (inC.has(value) || declared?.file.startsWith(GENERATED_PREFIX)) continue
    if (lineAt(debug, value)?.code) continue
    labelled.push({ name, address: value, bytes: Math.max(0, end - value) })
  }
  return [...typed, ...labelled.reverse()].sort((a, b) => a.address - b.address)
}

/** By the first of some names that the kernel uses. */
export function variableNamed(
  variables: Variable[],
  names: readonly (string | undefined)[],
): Variable | undefined {
  return names.flatMap((name) => variables.find((each) => each.name === name) ?? [])[0]
}

export function variableAt(variables: Variable[], address: number): Variable | undefined {
  return variables.findLast((each) => each.address <= address && address < endOf(each))
}

export function endOf({ address, bytes }: Variable): number {
  return address + bytes
}

/** Without a type, a signed word. */
export function fieldOf(member: Omit<Member, 'type'>, type?: DebugType): Field {
  const { name, offset, bits } = member
  const width = bits?.width ?? BYTE_BITS * Math.min(type?.size ?? WORD_BYTES, WORD_BYTES)
  const signed = type?.kind !== 'integer' || type.signed
  return { name, offset, shift: bits?.shift ?? 0, width, signed }
}

export function readField(memory: Uint32Array, base: number, field: Field): number {
  const address = base + field.offset
  if (field.width === WORD_BITS && field.signed) return memory[address >>> 2] | 0
  const spare = WORD_BITS - field.width
  const atTop = (memory[address >>> 2] ?? 0) << (spare - BYTE_BITS * (address & 3) - field.shift)
  return field.signed ? atTop >> spare : atTop >>> spare
}
