/** Follows the calls and returns of a process or of the kernel, to know where its cycles belong. */
import { callStack } from '../../debugger/call-stack'
import type { Thread } from '../../debugger/thread'
import type { CallNode, LineNode } from './call-tree'
import type { Routine, Site, Sites } from './sites'

/** Code may call for ever and never return. The oldest calls are then forgotten. */
const MAX_CALLS = 100_000

interface Activation {
  /** The line that made the call, or the root's. */
  from: LineNode
  /** Undefined until the first instruction after the call tells which routine this is. */
  node?: CallNode
  returnPc?: number
}

export class ShadowStack {
  /** The PC of the instruction at which it last lost the CPU. */
  leftAt = NaN
  private readonly callers: Activation[] = []
  private top: Activation
  private line: LineNode

  constructor(readonly root: CallNode) {
    this.line = root.line(undefined)
    this.top = { from: this.line }
  }

  /** Counts one cycle of an instruction. */
  charge({ routine, line }: Site): void {
    const { top } = this
    if (!top.node || (top.node.routine !== routine && !this.encloses(top.node, routine))) {
      top.node = top.from.callee(routine)
      top.node.calls++
    }
    if (this.line.call !== top.node || this.line.line !== line) this.line = top.node.line(line)
    this.line.cycles++
  }

  /** The instruction last charged was a call. `main` is shown beside its start-up code, not in it. */
  call(returnPc: number): void {
    if (this.callers.length === MAX_CALLS) this.callers.splice(0, MAX_CALLS / 2)
    const isStartUp = this.top.node?.routine?.kind === 'startUp'
    this.callers.push(this.top)
    this.top = { from: isStartUp ? this.top.from : this.line, returnPc }
  }

  /** False, and nothing changes, unless the present call returns to `pc`. */
  returnTo(pc: number): boolean {
    const caller = pc === this.top.returnPc ? this.callers.pop() : undefined
    if (caller) this.top = caller
    return caller !== undefined
  }

  /** Reads the calls from the real stack, where they were not seen being made. It counts none. */
  rebuild(thread: Thread, sites: Sites): void {
    const siteAt = (address: number): Site => sites.at(thread.memory.linked(address) ?? -1)
    let from = this.root.line(undefined)
    let returnPc: number | undefined
    this.callers.length = 0
    for (const { address, entry, procedure, pc } of callStack(thread).reverse()) {
      const node = from.callee(siteAt(procedure ? address : (entry ?? address)).routine)
      this.callers.push({ from, node, returnPc })
      from = node.line(siteAt(address).line)
      returnPc = pc
    }
    this.top = this.callers.pop()!
  }

  /** A procedure in assembly runs from its call to its return, whatever labels it passes. */
  private encloses(node: CallNode, routine: Routine): boolean {
    const wasCalled = this.top.returnPc !== undefined
    return wasCalled && node.routine?.kind === 'assembly' && routine.kind === 'assembly'
  }
}
