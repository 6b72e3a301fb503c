import { FaultCause, PAGE_BYTES, REGISTER_COUNT, VECTORS, ZERO_REGISTER } from '../isa/architecture'
import { OPCODE_COUNT, instructionOf } from '../isa/decode'
import { Opcode } from '../isa/instructions'
import type { MachineConfig } from '../project/program'
import { KeyQueue, Screen } from './consoles'
import type { Bootable, Fault, Machine, MachineObserver, Monitor, RunStop } from './contract'
import { Ledger } from './ledger'
import { PageVersions } from './page-versions'
import { MEMORY_OFFSET, Mark, PC_OFFSET, REGISTERS_OFFSET, marksOffset } from './storage'

/** Executes the ordinary instructions. All else is done by the same code on every engine. */
export interface Engine {
  readonly name: Machine['engine']
  /**
   * Runs up to `budget` cycles in which no interrupt is due, and says how many it ran. It may stop
   * early, and must before a breakpoint other than at its start. 0 means that the instruction at
   * the PC is for `executeSpecial`.
   */
  execute(budget: number): number
  /** A word that is marked as code or as a page entry has changed. */
  wordChanged?(index: number): void
  breakpointAdded?(index: number): void
  /** Any word may have changed. */
  memoryReplaced?(): void
}

export const NO_CLICK = 0xffffffff
const JUMP_TARGET_SLOTS = 1 << 14

/** The devices' state. All 32-bit values are unsigned. */
export class DeviceState {
  base = 0
  bounds = 0xffffffff
  pageMap = 0
  pageCount = 0
  faultAddress = 0
  faultCause: number = FaultCause.none
  console = 0
  /** The cycle at whose start the timer next ticks. */
  nextTick = 0
  timerPending = false
  ticks = 0
  missedTicks = 0
  missedTicksThisStay = 0
  click = NO_CLICK
  mousePending = false
  random = 0
}

/** A machine's whole state, which the modules of this folder and the engines work on. */
export class Core {
  readonly config: MachineConfig
  readonly vectors: (typeof VECTORS)['lecture']
  /** For each opcode, that of the same instruction in the modern encoding. SVC's if illegal. */
  readonly opcodes: Uint8Array
  readonly registers: Int32Array
  /** Holds the PC, signed: it is negative in kernel mode. */
  readonly pcCell: Int32Array
  readonly memory: Int32Array
  readonly marks: Uint8Array
  readonly devices = new DeviceState()
  readonly screens: Screen[]
  readonly keyQueue = new KeyQueue()
  readonly ledger = new Ledger()
  cycles = 0
  status: Machine['status'] = 'ready'
  fault: Fault | undefined = undefined

  // The rest is about running the machine, and is neither saved nor hashed.
  engine!: Engine
  readonly pageVersions: PageVersions
  observer: MachineObserver | undefined = undefined
  monitor: Monitor | undefined = undefined
  /** Set during a cycle after which `run` must return. */
  stop: RunStop | undefined = undefined
  trappedAddress = 0
  /** A bit for each register that is trapped. */
  trappedRegisters = 0
  hasBreakpoints = false
  trapsKernelEntry = false
  trapsUserReturn = false
  /** Where the interpreter's calls and JMPs have led, by the low bits of the word's index: a hint
   * to the translator about where its code needs entries. */
  private readonly jumpTargets = new Uint8Array(JUMP_TARGET_SLOTS)

  /** `buffer` is zeroed, and holds at least `storageBytes`. */
  constructor(program: Bootable, buffer: ArrayBuffer) {
    const { config } = program
    const words = config.memoryBytes >>> 2
    this.config = config
    this.vectors = VECTORS[config.layout]
    this.opcodes = new Uint8Array(OPCODE_COUNT).map(
      (_, opcode) => instructionOf(opcode << 26, config)?.opcode ?? Opcode.SVC,
    )
    this.registers = new Int32Array(buffer, REGISTERS_OFFSET, REGISTER_COUNT)
    this.pcCell = new Int32Array(buffer, PC_OFFSET, 1)
    this.memory = new Int32Array(buffer, MEMORY_OFFSET, words)
    this.marks = new Uint8Array(buffer, marksOffset(config.memoryBytes), words)
    this.pageVersions = new PageVersions(this.marks)
    this.screens = Array.from({ length: config.consoles }, () => new Screen())
    this.devices.nextTick = config.clock ? config.timerPeriod : Number.MAX_SAFE_INTEGER
    this.devices.random = config.seed >>> 0

    const bytes = new Uint8Array(buffer, MEMORY_OFFSET, this.memory.byteLength)
    copyUsedPages(program.image.subarray(0, bytes.length), bytes)
    for (const { start, end } of program.protectedRanges) {
      if (end > start) this.marks.fill(Mark.protected, start >>> 2, (end + 3) >>> 2)
    }
  }

  get pc(): number {
    return this.pcCell[0]
  }

  set pc(value: number) {
    this.pcCell[0] = value
  }

  get inUserMode(): boolean {
    return this.pcCell[0] >= 0
  }

  noteJumpTarget(address: number): void {
    this.jumpTargets[(address >>> 2) % JUMP_TARGET_SLOTS] = 1
  }

  wasJumpedTo(address: number): boolean {
    return this.jumpTargets[(address >>> 2) % JUMP_TARGET_SLOTS] !== 0
  }

  /** As an instruction does it. */
  writeRegister(register: number, value: number): void {
    if (register === ZERO_REGISTER) return
    this.registers[register] = value
    if ((this.trappedRegisters >>> register) & 1) this.stop ??= 'register'
  }

  /** The only way to change a word that may be marked. */
  writeMemory(index: number, value: number): void {
    this.pageVersions.noteWrite(index)
    if (this.memory[index] === (value | 0)) return
    this.memory[index] = value
    if (this.marks[index] & (Mark.code | Mark.pageEntry)) this.engine.wordChanged?.(index)
  }
}

/** An image is mostly empty stacks, and the host need not back a page that is never touched. */
function copyUsedPages(image: Uint8Array, memory: Uint8Array): void {
  for (let at = 0; at < image.length; at++) {
    if (image[at] === 0) continue
    const pageEnd = (at | (PAGE_BYTES - 1)) + 1
    memory.set(image.subarray(at, pageEnd), at)
    at = pageEnd - 1
  }
}
