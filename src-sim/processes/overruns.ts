/**
 * Catches the kernel storing past the end of its stack or of a place for registers. The machine
 * reports stores to guarded words. Code is always guarded, which costs nothing as long as nobody
 * writes to it. Data is written all the time, so it is guarded only during a sample of the kernel's
 * stays, and from the moment that a stack is full.
 */
import { BP, SP, WORD_ADDRESS_MASK, WORD_BYTES, XP, ZERO_REGISTER } from '../isa/architecture'
import { decode, type Decoded } from '../isa/decode'
import type { Core } from '../machine/core'
import { Mark } from '../machine/storage'
import { functionAt, lineAt } from '../project/debug-lookup'
import type { Program } from '../project/program'
import type { Findings } from './findings'
import type { KernelDescription } from './kernel/description'
import { registersAddress } from './kernel/process-table'
import { MSTATE_BYTES } from './kernel/saved-registers'
import { endOf, variableAt } from './kernel/variables'
import { NONE } from './records'

/** A large frame's first store can land this far past the end. */
const BYTES_GUARDED_PAST_STACK = 4096
/** The first stays are all watched, and then one in every so many. A prime avoids any rhythm. */
const FIRST_STAYS_WATCHED = 16
const STAYS_PER_WATCH = 16_411
/** A stay that goes on for ever must not run slowly for ever. */
const MAX_STORES_WATCHED = 1000
/** A loop that copies words comes round again within this many cycles. */
const MAX_LOOP_CYCLES = 40

export class Overruns {
  /** How many stays there have been, and a bit for each kind of them that has been seen. */
  stays = 0
  kindsSeen = 0
  /** Indexes into memory. */
  private readonly dataGuards: number[]
  private readonly stackTops: Set<number>
  private readonly lifted: number[] = []
  private storesLeft = 0
  private previous = { pc: NONE, address: NONE, cycle: 0 }

  constructor(
    private readonly core: Core,
    private readonly program: Program,
    private readonly kernel: KernelDescription,
    private readonly findings: Findings,
  ) {
    const { stacks, saveArea, table } = kernel
    const { marks } = core
    const addresses = stacks.flatMap(({ end }) =>
      Array.from(
        { length: BYTES_GUARDED_PAST_STACK / WORD_BYTES },
        (_, at) => end + at * WORD_BYTES,
      ),
    )
    for (const end of this.ends()) addresses.push(end - WORD_BYTES, end)
    for (let entry = 0; table && entry < table.length; entry++) {
      addresses.push(registersAddress(table, entry) + MSTATE_BYTES)
    }
    this.stackTops = new Set(
      stacks.flatMap(({ start, end }) => (end > start ? (end >>> 2) - 1 : [])),
    )
    const guard = (index: number): void =>
      void (index < marks.length && (marks[index] |= Mark.guard))
    this.stackTops.forEach(guard)
    for (const { start, end, code } of stacks.length > 0 || saveArea ? program.debug.lines : []) {
      for (let index = start >>> 2; code && index < end >>> 2; index++) guard(index)
    }
    this.dataGuards = addresses
      .map((address) => address >>> 2)
      .filter((index) => index < marks.length && !(marks[index] & Mark.guard))
    this.watch()
  }

  /** `kind` is a small number that stands for the cause, or the service. */
  beginStay(kind: number): void {
    const bit = 1 << kind
    const stays = ++this.stays
    if (this.kindsSeen & bit && stays > FIRST_STAYS_WATCHED && stays % STAYS_PER_WATCH !== 0) return
    this.kindsSeen |= bit
    this.watch()
  }

  stopWatching(): void {
    if (this.storesLeft === 0) return
    this.storesLeft = 0
    const { marks } = this.core
    for (const index of this.dataGuards) marks[index] &= ~Mark.guard
  }

  /** The instruction at the PC is about to store to a guarded word. */
  noteStore(address: number): void {
    const { core } = this
    const pc = core.pc & WORD_ADDRESS_MASK
    const index = address >>> 2
    const isTop = this.stackTops.has(index)
    const isCode = lineAt(this.program.debug, address)?.code ?? false
    if (!core.inUserMode && !isTop) this.examine(pc, address, isCode)
    this.previous = { pc, address, cycle: core.cycles }

    // Code that is written on purpose, and a stack that is always full, must not stay slow.
    if (isCode || isTop) {
      core.marks[index] &= ~Mark.guard
      this.lifted.push(index)
    }
    if (isTop && !core.inUserMode) this.watch()
    else if (this.storesLeft === 1) this.stopWatching()
    else if (this.storesLeft > 0) this.storesLeft--
  }

  /** After going back in time, the same stores must be caught again. */
  restore(stays: number, kindsSeen: number): void {
    this.stays = stays
    this.kindsSeen = kindsSeen
    const { marks } = this.core
    for (const index of this.lifted.splice(0)) marks[index] |= Mark.guard
    if (this.core.inUserMode) this.stopWatching()
    else this.watch()
  }

  private watch(): void {
    this.storesLeft = MAX_STORES_WATCHED
    const { marks } = this.core
    for (const index of this.dataGuards) marks[index] |= Mark.guard
  }

  private ends(): number[] {
    const { saveArea, table } = this.kernel
    return [
      saveArea && endOf(saveArea),
      table && table.address + table.length * table.entryBytes,
    ].filter((end) => end !== undefined)
  }

  private examine(pc: number, address: number, isCode: boolean): void {
    const { core, findings } = this
    const store = this.instructionAt(pc)
    const cycle = core.cycles + 1
    const stack = this.overflowedStack(pc, store, address, isCode)
    if (stack !== undefined)
      findings.add({ kind: 'stack-overflow', cycle, pc, address, start: stack })
    const start = this.overrunRegisters(pc, store, address) ?? this.overrunByLoop(pc, address)
    if (start !== undefined) findings.add({ kind: 'overrun', cycle, pc, address, start })
  }

  /** Its start, or NONE if it is not known. A stub may point SP at a control block on purpose. */
  private overflowedStack(
    pc: number,
    { ra }: Decoded,
    address: number,
    isCode: boolean,
  ): number | undefined {
    const { registers, memory } = this.core
    const inC = functionAt(this.program.debug, pc) !== undefined
    const stack = this.kernel.stacks.find(({ start, end }) => {
      const isFull = end === start || memory.subarray((end >>> 2) - 4, end >>> 2).some(Boolean)
      const spansEnd = inC && registers[BP] >= start && registers[BP] <= end
      // An element of a local array is stored through any register.
      const isLocal = spansEnd && address <= registers[SP] + WORD_BYTES
      const isPush = (ra === SP || ra === BP) && isFull && address - end <= WORD_BYTES
      return address >= end && (isLocal || isPush)
    })
    return stack?.start ?? (isCode && ra === SP ? NONE : undefined)
  }

  /** The start of a place too small for the registers that are being stored in it, in order. */
  private overrunRegisters(pc: number, store: Decoded, address: number): number | undefined {
    const before = this.instructionAt(pc - WORD_BYTES)
    const continues =
      before.instruction?.form === 'store' &&
      before.ra === store.ra &&
      before.rc === store.rc - 1 &&
      before.literal === store.literal - WORD_BYTES
    if (!continues || store.rc < XP - 2) return undefined
    const { table, variables } = this.kernel
    const start = address - store.rc * WORD_BYTES
    const holder = variableAt(variables, start)
    if (holder?.address === start && endOf(holder) === address && start !== table?.address)
      return start
    const isEntry = table && (start - registersAddress(table, 0)) % table.entryBytes === 0
    return isEntry && store.rc === ZERO_REGISTER && table.registers.bytes === MSTATE_BYTES
      ? start
      : undefined
  }

  /** The start of the save area or the table, when one instruction fills its last word and the next. */
  private overrunByLoop(pc: number, address: number): number | undefined {
    const { previous, core, kernel } = this
    const continues =
      previous.pc === pc &&
      previous.address === address - WORD_BYTES &&
      core.cycles - previous.cycle <= MAX_LOOP_CYCLES
    // Boot may well clear all of its data with one loop.
    if (!continues || this.stays === 0 || !this.ends().includes(address)) return undefined
    return kernel.saveArea && endOf(kernel.saveArea) === address
      ? kernel.saveArea.address
      : kernel.table?.address
  }

  private instructionAt(address: number): Decoded {
    return decode(this.core.memory[address >>> 2] ?? 0, this.program.config)
  }
}
