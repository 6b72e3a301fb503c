import type { Mapping } from '../machine/mmu'
import type { Site } from './sites'
import type { Layout } from './layout'
import type { RegisterFile } from './register-file'
import { Op, type FunctionWriter, type Label } from './wasm-writer'

/** What a region's code takes for granted, and so what must hold when it is entered. */
export interface Assumptions {
  /** The supervisor bit of its PC, signed. */
  mode: number
  mapping: Mapping
  /** Under base and bounds, the base. Otherwise 0. */
  base: number
  kalways: boolean
  memoryBytes: number
  layout: Layout
  /** The offset of its jump table. */
  jumpTable: number
}

/** One way out of a region. Its function returns the exit's number. */
export interface Exit {
  /**
   * `budget`: too few cycles are left for the next block. `unusual`: the next instruction needs the
   * interpreter, or a page is not in the TLB. `leave`: it lies outside the region.
   */
  reason: 'budget' | 'unusual' | 'leave'
  /** Of the next instruction, or -1 if the code has stored the PC itself. */
  address: number
  /** Cycles that were taken from the budget and not run. */
  refund: number
  /** The instruction that was given up on. */
  site: Site | undefined
}

/** The parameters of a region's function. */
export const TARGET = 0
export const BUDGET = 1

/** What the parts of code generation share while they write one region. */
export class Emitter {
  readonly exits: Exit[] = []
  readonly exitLabel: Label = {}
  /** A local for a value that lives within one instruction. */
  readonly scratch: number
  /** Instructions of the current block that have not run yet, the current one included. */
  unfinished = 0
  private readonly addressLocals: number[] = []

  constructor(
    readonly code: FunctionWriter,
    readonly registers: RegisterFile,
    readonly assumptions: Assumptions,
  ) {
    this.scratch = code.newLocal()
  }

  /** One of the locals for addresses, which live within one block. */
  addressLocal(number: number): number {
    return (this.addressLocals[number] ??= this.code.newLocal())
  }

  exit(reason: Exit['reason'], address: number, site?: Site): void {
    this.pushExit(reason, address, site)
    this.code.branch(this.exitLabel)
  }

  exitIf(reason: Exit['reason'], address: number, pushCondition: () => void, site?: Site): void {
    this.pushExit(reason, address, site)
    pushCondition()
    this.code.branchIf(this.exitLabel).op(Op.drop)
  }

  /** Leaves an instruction, which must have had no effect so far, to the interpreter. */
  giveUpIf(site: Site, pushCondition: () => void): void {
    this.exitIf('unusual', site.address, pushCondition, site)
  }

  private pushExit(reason: Exit['reason'], address: number, site: Site | undefined): void {
    this.code.constant(this.exits.push({ reason, address, refund: this.unfinished, site }) - 1)
  }
}
