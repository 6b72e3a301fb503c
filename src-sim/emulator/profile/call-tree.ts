/** Cycles by call path. A call holds lines, and a line holds the calls that were made from it. */
import type { SourceLine } from '../../source/diagnostic'
import type { Routine } from './sites'

export class CallNode {
  calls = 0
  readonly lines = new Map<SourceLine | undefined, LineNode>()

  /** A root has no routine. It stands for a process, or for one cause of the kernel's work. */
  constructor(
    readonly routine?: Routine,
    readonly caller?: CallNode,
  ) {}

  line(line: SourceLine | undefined): LineNode {
    let node = this.lines.get(line)
    if (!node) this.lines.set(line, (node = new LineNode(this, line)))
    return node
  }
}

export class LineNode {
  /** Those of the line's own instructions. */
  cycles = 0
  readonly callees = new Map<Routine, CallNode>()

  constructor(
    readonly call: CallNode,
    readonly line: SourceLine | undefined,
  ) {}

  /**
   * A recursive call is counted in the call of that routine that is already under way. So no path
   * holds a routine twice, no cycle is counted twice in a total, and the tree stays small.
   */
  callee(routine: Routine): CallNode {
    let node = this.callees.get(routine)
    if (node) return node
    for (node = this.call; node; node = node.caller) if (node.routine === routine) return node
    this.callees.set(routine, (node = new CallNode(routine, this.call)))
    return node
  }
}
