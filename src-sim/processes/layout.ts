/** What lies where in a built program: its processes, its names and its source lines. */
import type { DebugType } from '../compiler/debug-info'
import { WORD_ADDRESS_MASK } from '../isa/architecture'
import type { Machine } from '../machine/contract'
import {
  functionAt,
  lineAt,
  nearestLabel,
  physicalAddress,
  symbolNamed,
  unitAt,
} from '../project/debug-lookup'
import type { Program, Unit } from '../project/program'
import { baseName } from '../source/files'
import { hex } from '../source/format'
import type { SourceLine } from '../source/diagnostic'
import { describeKernel, type KernelDescription } from './kernel/description'
import { fieldOf, readField, variableAt } from './kernel/variables'

/** In place of a process: user mode at an address where none may be. */
export const NOWHERE = -1

export class Layout {
  readonly kernel: Unit
  readonly description: KernelDescription
  /** The user programs. The first process of `programs[n]` is process `n`. */
  readonly programs: Unit[]
  /**
   * The process that runs the kernel's own code in user mode: one past the programs. Where there
   * are none, it is process 0.
   */
  readonly idle: number

  /** `names` are those of a machine's processes, for any that the program does not list. */
  constructor(
    readonly program: Program,
    private readonly names?: ReadonlyMap<number, string>,
  ) {
    this.kernel = program.debug.units[0]
    this.description = describeKernel(program)
    this.programs = program.debug.units.slice(1)
    this.idle = this.programs.length
  }

  /** The program that the linker put at an address, or `idle` for the kernel. Not who runs there. */
  linkedAt(address: number | undefined): number {
    const unit = address === undefined ? undefined : unitAt(this.program.debug, address)
    if (!unit) return NOWHERE
    return unit === this.kernel ? this.idle : this.programs.indexOf(unit)
  }

  unitOf(process: number): Unit {
    return this.programs[process] ?? this.kernel
  }

  nameOf(process: number): string {
    if (process === NOWHERE) return 'no process'
    if (process === this.idle && process > 0) return 'the idle process'
    const isAlone =
      this.programs.length === 0 && !this.description.table && (this.names?.size ?? 1) < 2
    if (isAlone && process === 0) return 'the user program'
    return (
      this.names?.get(process) ??
      this.programs[process]?.name ??
      (this.idle > 0 ? 'a further process' : `P${process}`)
    )
  }

  /** The physical address of a label or a C global or function: the kernel's, or a process's. */
  addressOf(name: string, process?: number): number | undefined {
    const unit = process === undefined ? this.kernel : this.unitOf(process)
    const storage = unit.globals.find((global) => global.name === name)?.storage
    const symbol = symbolNamed(unit, name)
    const address =
      (storage?.kind === 'static' ? storage.address : undefined) ??
      unit.functions.find((candidate) => candidate.name === name)?.start ??
      (symbol?.kind === 'label' ? symbol.value : undefined)
    return address === undefined ? undefined : physicalAddress(unit, address)
  }

  /** The type of one of the kernel's C globals. */
  typeOf(name: string): DebugType | undefined {
    const global = this.kernel.globals.find((candidate) => candidate.name === name)
    return global && this.kernel.types[global.type]
  }

  /** Reads one of the kernel's integer variables, whatever its size. */
  readerOf(name: string): ((machine: Machine) => number) | undefined {
    const address = this.addressOf(name)
    if (address === undefined) return undefined
    const field = fieldOf({ name, offset: address }, this.typeOf(name))
    return (machine) => readField(machine.memory, 0, field)
  }

  /** The kernel's C function around an address, or else its last label at or before it. */
  routineAt(pc: number): string | undefined {
    const address = pc & WORD_ADDRESS_MASK
    const { debug } = this.program
    if (address >= this.kernel.range.end) return undefined
    return functionAt(debug, address)?.name ?? nearestLabel(debug, address)?.name
  }

  /** `kernel.c:12`, or the address where no source line put anything. */
  placeOf(physical: number): string {
    const line = this.lineOf(physical)
    return line
      ? `${baseName(line.file)}:${line.line}`
      : `address ${hex(physical & WORD_ADDRESS_MASK)}`
  }

  /** The line that the student wrote, in C or assembly. */
  lineOf(physical: number): SourceLine | undefined {
    const entry = lineAt(this.program.debug, physical & WORD_ADDRESS_MASK)
    return entry?.c ?? entry?.assembly
  }

  /** `the code of clock.uasm:12`, `` `TOD` `` or `P1's memory` */
  contentsOf(physical: number): string {
    if (this.isCode(physical)) return `the code of ${this.placeOf(physical)}`
    const variable = variableAt(this.description.variables, physical)
    if (variable) return `\`${variable.name}\``
    const owner = this.programs[this.linkedAt(physical)] as Unit | undefined
    return owner ? `${owner.name}'s memory` : `address ${hex(physical)}`
  }

  isCode(physical: number): boolean {
    return lineAt(this.program.debug, physical & WORD_ADDRESS_MASK)?.code ?? false
  }
}
