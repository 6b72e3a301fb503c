/** A profile as the window shows it: for the kernel and each process, a table and a tree. */
import { KERNEL_CAUSES, type KernelCause } from '../../machine/contract'
import type { SourceLine } from '../../source/diagnostic'
import { sum } from '../../source/sum'
import type { CallNode } from './call-tree'
import type { Profiler } from './profiler'
import type { Routine } from './sites'

export interface Cost {
  /** The cycles of its own instructions. */
  self: number
  /** With those of all that it called. */
  total: number
}

export interface LineCost extends SourceLine, Cost {}

export interface FunctionCost extends Cost {
  name: string
  file?: string
  /** For assembly that is not called, how often control came to its label. */
  calls: number
  /** Those that ran, in the order of the source. */
  lines: LineCost[]
}

/** One function, as reached by one path of calls. */
export interface CallCost extends Cost {
  /** An index into its owner's `functions`. */
  function: number
  calls: number
  callees: CallCost[]
}

/** All of a process, or the kernel's work for one cause. */
export interface RootCost extends Omit<CallCost, 'function'> {
  cause?: KernelCause
}

export interface OwnerProfile {
  /** Absent for the kernel. */
  process?: { id: number; name: string }
  cycles: number
  functions: FunctionCost[]
  roots: RootCost[]
}

export interface Profile {
  /** It counts every cycle after `from`, through `to`. */
  from: number
  to: number
  /** The kernel first. Only those that ran. */
  owners: OwnerProfile[]
}

export function reportOf({ from, machine, kernel, processes }: Profiler): Profile {
  const causes = KERNEL_CAUSES.filter((cause) => kernel.has(cause))
  const owners = [
    ownerProfile(causes.map((cause) => ({ cause, node: kernel.get(cause)! }))),
    ...machine.accounts().processes.flatMap(({ id, name }) => {
      const node = processes.get(id)
      return node ? { process: { id, name }, ...ownerProfile([{ node }]) } : []
    }),
  ]
  return { from, to: machine.cycles, owners: owners.filter(({ cycles }) => cycles > 0) }
}

function ownerProfile(trees: { cause?: KernelCause; node: CallNode }[]): OwnerProfile {
  const table = new FunctionTable()
  const roots = trees
    .map(({ cause, node }) => ({ cause, ...table.add(node) }))
    .filter(({ total }) => total > 0)
  return { cycles: sum(roots.map(({ total }) => total)), functions: table.rows(), roots }
}

interface Row extends Cost {
  index: number
  calls: number
  lines: Map<SourceLine, LineCost>
}

/** Adds up the calls of each routine, wherever they were made. */
class FunctionTable {
  private readonly byRoutine = new Map<Routine, Row>()

  add(node: CallNode): Omit<CallCost, 'function'> {
    const cost = { calls: node.calls, self: 0, total: 0, callees: [] as CallCost[] }
    const row = node.routine && this.rowOf(node.routine)
    for (const { line, cycles, callees } of node.lines.values()) {
      const calls = [...callees].map(([routine, callee]) => ({
        ...this.add(callee),
        function: this.rowOf(routine).index,
      }))
      const lineCost = { self: cycles, total: cycles + sum(calls.map(({ total }) => total)) }
      addCost(cost, lineCost)
      for (const call of calls) mergeCall(cost.callees, call)
      if (!row || !line || lineCost.total === 0) continue
      if (!row.lines.has(line)) row.lines.set(line, { ...line, self: 0, total: 0 })
      addCost(row.lines.get(line)!, lineCost)
    }
    if (row) {
      addCost(row, cost)
      row.calls += node.calls
    }
    return cost
  }

  rows(): FunctionCost[] {
    return [...this.byRoutine].map(([{ name, file }, { calls, self, total, lines }]) => ({
      ...{ name, file, calls, self, total },
      lines: [...lines.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line),
    }))
  }

  private rowOf(routine: Routine): Row {
    const { byRoutine } = this
    if (!byRoutine.has(routine)) {
      byRoutine.set(routine, {
        index: byRoutine.size,
        calls: 0,
        self: 0,
        total: 0,
        lines: new Map(),
      })
    }
    return byRoutine.get(routine)!
  }
}

function addCost(sum: Cost, { self, total }: Cost): void {
  sum.self += self
  sum.total += total
}

/** The calls of one function from different lines are one box of the flame graph. */
function mergeCall(siblings: CallCost[], call: CallCost): void {
  const twin = siblings.find((sibling) => sibling.function === call.function)
  if (!twin) return void (call.total > 0 && siblings.push(call))
  addCost(twin, call)
  twin.calls += call.calls
  for (const callee of call.callees) mergeCall(twin.callees, callee)
}
