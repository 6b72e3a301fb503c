/** The user's breakpoints and watchpoints, bound to the addresses of one program. */
import { WORD_ADDRESS_MASK, WORD_BYTES } from '../isa/architecture'
import type { RunStop, StopConditions } from '../machine/contract'
import type { AddressRange, DebugInfo } from '../project/program'
import { hex, messageOf } from '../source/format'
import { innermostFrame } from './call-stack'
import type { CodeMap } from './code-map'
import { registersOfLocal } from './data-names'
import { evaluate } from './expression/evaluate'
import { parseExpression, type Expression } from './expression/parser'
import { numberOf } from './expression/values'
import { instructionAt } from './instructions'
import type { Stop } from './stop'
import type { Breakpoint, MemoryWatchpoint, Watchpoint } from './stop-points'
import { currentMemory, liveThread } from './thread'
import type { ObservedMachine } from '../processes/observed-machine'

/** What became of a breakpoint in the loaded program. */
export interface Binding {
  /** The line that it stops at, which is later than its own when that has no code. */
  line?: number
  addresses: number[]
  /** Why it cannot work as written. */
  problem?: string
}

export const NO_CODE = 'The machine has no code at or after this line.'

type Filter = Pick<Breakpoint, 'condition' | 'process'>

interface WatchedWrite {
  point: Watchpoint
  target: string
  value: number
}

export class ArmedPoints {
  /** One for each breakpoint, in order. */
  readonly bindings: Binding[]
  readonly traps: Required<Pick<StopConditions, 'breakpoints' | 'writes' | 'registers'>>
  private readonly filtersAt = new Map<number, Filter[]>()
  private readonly locals: { point: Watchpoint; register: number; code: AddressRange }[]
  private readonly parsed = new Map<string, Expression>()

  constructor(
    private readonly debug: DebugInfo,
    private readonly code: CodeMap,
    readonly breakpoints: Breakpoint[] = [],
    readonly watchpoints: Watchpoint[] = [],
  ) {
    this.bindings = breakpoints.map((breakpoint) => this.bind(breakpoint))
    for (const address of new Set(debug.breakpoints)) this.arm(address, {})
    for (const [index, breakpoint] of breakpoints.entries()) {
      if (!breakpoint.enabled) continue
      for (const address of this.bindings[index].addresses) this.arm(address, breakpoint)
    }
    const enabled = watchpoints.filter((point) => point.enabled)
    this.locals = enabled.flatMap((point) =>
      'address' in point ? [] : registersOfLocal(point, debug).map((home) => ({ point, ...home })),
    )
    this.traps = {
      breakpoints: [...this.filtersAt.keys()],
      writes: enabled.flatMap((point) => ('address' in point ? wordsOf(point) : [])),
      registers: this.locals.map(({ register }) => register),
    }
  }

  /** Whether a breakpoint stops the machine where it stands. */
  checkPc(machine: ObservedMachine): Stop | undefined {
    if (this.filtersAt.size === 0) return undefined
    const address = nextInstructionAddress(machine)
    const filters = address === undefined ? undefined : this.filtersAt.get(address)
    for (const filter of filters ?? []) {
      const note = this.test(filter, machine)
      if (note === undefined) continue
      return {
        reason: note ? 'badCondition' : 'breakpoint',
        message: `Breakpoint at ${this.code.nameOf(address)}.${note}`,
      }
    }
    return undefined
  }

  /**
   * Whether a watchpoint stops the machine, whose `run` has just returned `stop`. Ask before this
   * cycle's inputs are applied, since an edit may replace what was written.
   */
  checkWrite(machine: ObservedMachine, stop: RunStop): Stop | undefined {
    if (stop !== 'write' && stop !== 'register') return undefined
    const writer = currentMemory(machine).linked(machine.pc - WORD_BYTES)
    const writes = stop === 'write' ? this.inMemory(machine) : this.inLocals(machine, writer ?? -1)
    for (const { point, value, target } of writes) {
      const note = this.test(point, machine)
      if (note === undefined) continue
      const message = `${this.code.nameOf(writer)} wrote ${value | 0} (${hex(value)}) to ${target}.`
      return { reason: note ? 'badCondition' : 'watchpoint', message: message + note }
    }
    return undefined
  }

  private inMemory(machine: ObservedMachine): WatchedWrite[] {
    const address = machine.trappedAddress
    return this.watchpoints.flatMap((point) => {
      if (!point.enabled || !('address' in point)) return []
      const offset = address - point.address
      if (offset <= -WORD_BYTES || offset >= point.bytes) return []
      const target = point.bytes > WORD_BYTES ? `${point.label} + ${offset}` : point.label
      return [{ point, target, value: machine.readWord(address) ?? 0 }]
    })
  }

  private inLocals(machine: ObservedMachine, writer: number): WatchedWrite[] {
    const owners = this.locals.filter(({ code }) => writer >= code.start && writer < code.end)
    if (owners.length === 0) return []
    const last = instructionAt({ machine, memory: currentMemory(machine) }, machine.pc - WORD_BYTES)
    return owners
      .filter(({ register }) => register === last?.rc)
      .map(({ point, register }) => ({
        point,
        target: point.label,
        value: machine.register(register),
      }))
  }

  /** Undefined to go on. A condition that cannot be evaluated stops the machine, and says why. */
  private test({ process, condition }: Filter, machine: ObservedMachine): string | undefined {
    if (process !== undefined && process !== machine.process) return undefined
    if (!condition) return ''
    try {
      const frame = innermostFrame(liveThread(machine))
      return numberOf(evaluate(this.parse(condition), frame)) === 0 ? undefined : ''
    } catch (error) {
      return ` Its condition '${condition}' failed: ${messageOf(error)}`
    }
  }

  private parse(condition: string): Expression {
    const expression = this.parsed.get(condition) ?? parseExpression(condition)
    this.parsed.set(condition, expression)
    return expression
  }

  private bind(breakpoint: Breakpoint): Binding {
    const site =
      'address' in breakpoint
        ? { addresses: [breakpoint.address & WORD_ADDRESS_MASK] }
        : this.code.breakpointSite(breakpoint)
    if (!site) return { addresses: [], problem: NO_CODE }
    try {
      if (breakpoint.condition) this.parse(breakpoint.condition)
      return site
    } catch (error) {
      return { ...site, problem: messageOf(error) }
    }
  }

  private arm(address: number, filter: Filter): void {
    this.filtersAt.set(address, [...(this.filtersAt.get(address) ?? []), filter])
  }
}

/** The physical address of the instruction that the next cycle executes, if it executes one. */
export function nextInstructionAddress(machine: ObservedMachine): number | undefined {
  const next = machine.nextCycle()
  if (next !== 'instruction' && next !== 'illegal') return undefined
  return currentMemory(machine).linked(machine.pc & WORD_ADDRESS_MASK)
}

/** The address of each word that some bytes touch. */
export function wordsOf({ address, bytes }: Pick<MemoryWatchpoint, 'address' | 'bytes'>): number[] {
  const first = address & WORD_ADDRESS_MASK
  const length = Math.ceil((address + bytes - first) / WORD_BYTES)
  return Array.from({ length }, (_, index) => first + index * WORD_BYTES)
}
