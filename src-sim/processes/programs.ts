/** Tells whose code lies at a user address. Frames can move and be shared, so it goes by content. */
import { VECTORS, WORD_BYTES } from '../isa/architecture'
import { instructionOf } from '../isa/decode'
import type { AddressSpace, Machine } from '../machine/contract'
import {
  functionAt,
  lineAt,
  nearestLabel,
  ownAddress,
  physicalAddress,
  unitAt,
} from '../project/debug-lookup'
import type { Program, Unit } from '../project/program'
import { initialWord } from './kernel/code'
import { NONE } from './records'

/** In place of a program's index. */
export const KERNEL_CODE = -2

const FIRST_AFTER_VECTORS = Math.max(...Object.values(VECTORS.lecture)) + WORD_BYTES
const WORDS_NEAR_PC = 16
const MAX_WORDS_COMPARED = 16_384
/** Another program shares its start-up code and its library, but seldom at the same addresses. */
const MAX_DIFFERING_FRACTION = 0.25

type Memory = Pick<Machine, 'memory' | 'translate'>

export class Programs {
  /** The project's programs or segments. With none, all user code is in the kernel's own files. */
  readonly units: Unit[]

  constructor(
    readonly program: Program,
    private readonly machine: Memory,
  ) {
    this.units = program.debug.units.slice(1)
  }

  /** The programs that fit best, the one at its linked place first; or KERNEL_CODE; or none. */
  candidatesAt(pc: number, space: AddressSpace): number[] {
    const { debug } = this.program
    const physical = this.machine.translate(pc, space)
    const unit = physical === undefined ? undefined : unitAt(debug, physical)
    const linked = unit && ownAddress(unit, physical!) === pc ? this.units.indexOf(unit) : NONE
    if (space.kind === 'physical' && linked !== NONE) return [linked]
    if (unit === debug.units[0] && lineAt(debug, physical!)?.code) return [KERNEL_CODE]
    if (space.kind === 'physical') return []

    const near = (each: Unit): number =>
      this.difference(each, space, pc, pc + WORDS_NEAR_PC * WORD_BYTES)
    if (linked !== NONE && pc !== unit!.origin && near(unit!) === 0) return [linked]
    const differences = this.units.map((each) => {
      const end = each.origin + each.range.end - each.range.start
      // A page that is not there yet says nothing, except that only a start may lack one.
      const possible =
        pc >= each.origin && pc < end && (physical !== undefined || pc === each.origin)
      return possible ? this.difference(each, space, each.origin, end) : Infinity
    })
    const least = Math.min(MAX_DIFFERING_FRACTION, ...differences)
    const best = [...differences.keys()].filter((index) => differences[index] === least)
    return best.includes(linked) ? [linked, ...best.filter((index) => index !== linked)] : best
  }

  /** Where the linker put what a program sees at an address. Without a program: the physical one. */
  linkedAddress(program: number, address: number, space: AddressSpace): number | undefined {
    const unit = this.units[program] as Unit | undefined
    const linked = unit && space.kind !== 'physical' ? physicalAddress(unit, address) : undefined
    if (linked === undefined) return this.machine.translate(address, space)
    return linked >= unit!.range.start && linked < unit!.range.end ? linked : undefined
  }

  /** Whether a label or a function begins at a linked address. A kernel starts threads at those. */
  isLabelled(address: number | undefined): boolean {
    const { debug } = this.program
    if (address === undefined || !lineAt(debug, address)?.code) return false
    const procedure = functionAt(debug, address)
    if (!procedure) return nearestLabel(debug, address)?.offset === 0
    return procedure.start === ownAddress(unitAt(debug, address)!, address)
  }

  /** Whether user mode could mean to run what is at an address. */
  isRunnable(pc: number, space: AddressSpace): boolean {
    const physical = this.machine.translate(pc, space)
    if (physical === undefined) return space.kind === 'paged' && this.units.length === 0
    if (physical < FIRST_AFTER_VECTORS && this.units.length > 0) return false
    const word = this.machine.memory[physical >>> 2]
    const line = lineAt(this.program.debug, physical)
    if (line && word === initialWord(this.program, physical)) return line.code
    return word !== 0 && instructionOf(word, this.program.config) !== undefined
  }

  /** Of a program's words that are not 0 and that the space maps, the fraction that it has changed. */
  private difference(unit: Unit, space: AddressSpace, from: number, to: number): number {
    const { machine, program } = this
    const end = Math.min(to, from + MAX_WORDS_COMPARED * WORD_BYTES)
    let [compared, differing] = [0, 0]
    for (let address = from; address < end; address += WORD_BYTES) {
      const word = initialWord(program, physicalAddress(unit, address))
      const physical = word === 0 ? undefined : machine.translate(address, space)
      if (physical === undefined) continue
      compared++
      if (machine.memory[physical >>> 2] !== word) differing++
    }
    return differing / Math.max(1, compared)
  }
}
