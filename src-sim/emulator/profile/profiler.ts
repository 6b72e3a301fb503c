/** Replays a run a cycle at a time on a scratch machine, and charges each cycle to a line. */
import type { Playback } from '../../machine/playback'
import type { Task } from '../../machine/task'
import { currentMemory, liveThread } from '../../debugger/thread'
import {
  LP,
  PAGE_BYTES,
  WORD_ADDRESS_MASK,
  WORD_BYTES,
  ZERO_REGISTER,
} from '../../isa/architecture'
import { decode } from '../../isa/decode'
import { inKernel, type KernelCause } from '../../machine/contract'
import type { ObservedMachine } from '../../processes/observed-machine'
import { NONE } from '../../processes/records'
import type { DebugInfo } from '../../project/program'
import { CallNode } from './call-tree'
import { ShadowStack } from './shadow-stack'
import { Sites } from './sites'

/** About two milliseconds. */
const CYCLES_PER_YIELD = 20_000

export class Profiler {
  readonly machine: ObservedMachine
  /** The profile is of the cycles after this one, up to the machine's. */
  readonly from: number
  /** A root's own cycles are those that took an interrupt, and its calls are entries to the kernel. */
  readonly kernel = new Map<KernelCause, CallNode>()
  private readonly stacks = new Map<number, ShadowStack>()
  private readonly sites: Sites
  private stack!: ShadowStack
  private wasInKernel = false
  /** The virtual page of the last instruction, and how far from it that page was linked and now lies. */
  private page = NaN
  private linkedOffset = 0
  private physicalOffset = 0

  constructor(
    readonly scratch: Playback<ObservedMachine>,
    private readonly debug: DebugInfo,
  ) {
    this.machine = scratch.machine
    this.from = this.machine.cycles
    this.sites = new Sites(debug)
    this.changeHands()
    if (this.wasInKernel && this.machine.kernelStay!.since <= this.from) this.rebuildStack()
  }

  /** By process id. */
  get processes(): Map<number, CallNode> {
    return new Map([...this.stacks].map(([id, { root }]) => [id, root]))
  }

  /** May be abandoned at any yield, and called again. */
  *runTo(cycle: number): Task {
    const { machine, scratch } = this
    while (machine.cycles < cycle) {
      // The real machine may have been given an input at this very cycle since the last slice.
      scratch.applyDueInputs()
      if (machine.status !== 'ready') return
      const slice = Math.min(cycle - machine.cycles, CYCLES_PER_YIELD)
      for (let count = 0; count < slice; count++) this.step()
      yield
    }
  }

  private step(): void {
    const { machine } = this
    if (inKernel(machine) !== this.wasInKernel) this.changeHands()
    const { pc, cycles } = machine
    const address = this.linkedPc()
    this.scratch.run(1)
    if (machine.cycles === cycles) return

    const entersKernel = !this.wasInKernel && inKernel(machine)
    if (entersKernel) this.stack.leftAt = pc
    if (entersKernel && machine.kernelStay!.since === machine.cycles) {
      this.changeHands()
      this.stack.root.line(undefined).cycles++
      return
    }
    this.stack.charge(this.sites.at(address))
    const jumped = machine.pc !== pc + WORD_BYTES && inKernel(machine) === this.wasInKernel
    if (jumped) this.follow(pc)
  }

  /** A jump that keeps its return address is a call, in whichever register it keeps it. */
  private follow(pc: number): void {
    const { machine, stack } = this
    const word = machine.memory[((pc & WORD_ADDRESS_MASK) + this.physicalOffset) >>> 2]
    const { instruction, ra, rc } = decode(word, machine.config)
    const isJmp = instruction?.mnemonic === 'JMP'
    if (!isJmp && instruction?.form !== 'branch') return
    if (isJmp && stack.returnTo(machine.pc)) return
    if (rc !== ZERO_REGISTER) stack.call(pc + WORD_BYTES)
    // A return to somewhere else, as after longjmp or a change of stacks.
    else if (isJmp && ra === LP) this.rebuildStack()
  }

  private changeHands(): void {
    const { kernelStay, process, pc } = this.machine
    this.wasInKernel = kernelStay !== undefined
    this.page = NaN
    if (kernelStay) {
      const root = this.kernel.get(kernelStay.cause) ?? new CallNode()
      this.kernel.set(kernelStay.cause, root)
      if (kernelStay.since > this.from) root.calls++
      this.stack = new ShadowStack(root)
      return
    }
    this.stack = this.stacks.get(process) ?? new ShadowStack(new CallNode())
    this.stacks.set(process, this.stack)
    const goesOn = pc === this.stack.leftAt || pc === this.stack.leftAt + WORD_BYTES
    if (!goesOn && !this.startsProgram(process)) this.rebuildStack()
  }

  /** A forked process begins inside its parent's calls. Any other begins with none. */
  private startsProgram(process: number): boolean {
    const { machine } = this
    const account = machine.accounts().processes.find(({ id }) => id === process)
    return !account?.userCycles && machine.processes.roster.process(process)?.parent === NONE
  }

  private rebuildStack(): void {
    this.stack.rebuild(liveThread(this.machine), this.sites)
  }

  /** Negative where the fetch will fault, or the code is not the program's. */
  private linkedPc(): number {
    const address = this.machine.pc & WORD_ADDRESS_MASK
    const page = address & -PAGE_BYTES
    if (page !== this.page) {
      const memory = currentMemory(this.machine)
      const physical = memory.physical(address)
      if (physical === undefined) return -1
      this.page = page
      this.physicalOffset = physical - address
      this.linkedOffset = (memory.linked(address) ?? -Infinity) - address
    }
    return address + this.linkedOffset
  }
}
