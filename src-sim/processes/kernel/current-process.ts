/** The variable in which a kernel keeps the process that it means to run. */
import { WORD_ADDRESS_MASK, WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import { branchTarget } from '../../isa/decode'
import type { Program } from '../../project/program'
import { initialWord, writesRegister, type Located } from './code'
import type { ProcessTable } from './process-table'
import { fieldOf, readField, variableNamed, type Field, type Variable } from './variables'

const USUAL_NAMES = ['Cur', 'CUR', 'CurProc']
const TELLING_NAME = /^(the_?|i_?)?(cur|running)/i
/** Between loading an index and multiplying it by the size of an entry. */
const MAX_INDEXING_INSTRUCTIONS = 3

export interface CurrentProcess {
  name: string
  field: Field
  holds: 'index' | 'pointer'
  /** Only a variable that is `declared`, `usual` or has a `telling` name is held to be in error. */
  foundBy: 'declared' | 'usual' | 'telling' | 'shape'
}

export function findCurrentProcess(
  program: Program,
  variables: Variable[],
  table: ProcessTable | undefined,
  instructions: Located[],
): CurrentProcess | undefined {
  const describe = (variable: Variable, foundBy: CurrentProcess['foundBy']): CurrentProcess => ({
    name: variable.name,
    field: fieldOf({ name: variable.name, offset: variable.address }, variable.type),
    holds: isPointer(program, variables, variable) ? 'pointer' : 'index',
    foundBy,
  })
  const declared = variableNamed(variables, [program.declared.currentProcess])
  if (declared) return describe(declared, 'declared')
  const usual = variableNamed(variables, USUAL_NAMES)
  if (usual) return describe(usual, 'usual')

  const indexes = table ? indexesOf(program, table, instructions) : new Set<number>()
  const shaped = variables.filter(
    (each) => indexes.has(each.address) || (table && pointsAtEntry(program, each, table)),
  )
  const telling = shaped.find(({ name }) => TELLING_NAME.test(name))
  if (telling) return describe(telling, 'telling')
  const [only] = variables.filter(
    ({ name, bytes }) =>
      bytes === WORD_BYTES && /^cur(r|rent)?_?(p|proc(ess)?|task|pcb)?$/i.test(name),
  )
  if (only) return describe(only, 'shape')
  return shaped.length === 1 ? describe(shaped[0], 'shape') : undefined
}

/** Unsigned, so that no value is mistaken for the lack of one. */
export function readCurrent(memory: Uint32Array, { field, holds }: CurrentProcess): number {
  const value = readField(memory, 0, field)
  return holds === 'pointer' ? value & WORD_ADDRESS_MASK : value >>> 0
}

function isPointer(program: Program, variables: Variable[], variable: Variable): boolean {
  if (variable.type) return variable.type.kind === 'pointer'
  if (variable.name === 'CurProc') return true
  if (variable.name === 'Cur' || variable.name === 'CUR') return false
  // Assembly has no types, but only a pointer starts out as the address of a label.
  const initial = initialWord(program, variable.address)
  return initial !== 0 && variables.some(({ address }) => address === initial)
}

function pointsAtEntry(program: Program, variable: Variable, table: ProcessTable): boolean {
  const { type, address, bytes } = variable
  if (!type) return bytes === WORD_BYTES && initialWord(program, address) === table.address
  const { types } = program.debug.units[0]
  return type.kind === 'pointer' && types[type.target].size === table.entryBytes
}

/** The addresses of the variables that the code multiplies by the size of an entry. */
function indexesOf(program: Program, table: ProcessTable, instructions: Located[]): Set<number> {
  const addresses = new Set<number>()
  instructions.forEach(({ mnemonic, literal, ra }, index) => {
    const factor = mnemonic === 'MULC' ? literal : mnemonic === 'SHLC' ? 2 ** literal : 0
    if (factor !== table.entryBytes) return
    const earlier = instructions.slice(Math.max(0, index - MAX_INDEXING_INSTRUCTIONS), index)
    const load = earlier.findLast((each) => writesRegister(each, ra))
    if (load?.mnemonic === 'LDR') addresses.add(branchTarget(load.address, load.literal))
    if (load?.mnemonic !== 'LD') return
    if (load.ra === ZERO_REGISTER) return void addresses.add(load.literal)
    // Beyond the reach of a literal, the address is loaded first.
    const far = earlier.findLast(
      (each) => each.address < load.address && writesRegister(each, load.ra),
    )
    if (far?.mnemonic !== 'LDR') return
    addresses.add(initialWord(program, branchTarget(far.address, far.literal)) + load.literal)
  })
  return addresses
}
