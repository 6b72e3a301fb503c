/** The user's breakpoints and watchpoints, bound to the addresses of one program. */
import { WORD_ADDRESS_MASK, WORD_BYTES } from '../isa/architecture'
import type { RunStop, StopConditions } from '../machine/contract'
import type { DebugInfo } from '../project/program'
import { hex, messageOf } from '../source/format'
import { innermostFrame } from './call-stack'
import type { CodeMap } from './code-map'
import { evaluate } from './expression/evaluate'
import { parseExpression, type Expression } from './expression/parser'
import { numberOf } from './expression/values'
import type { Stop } from './stop'
import type { Breakpoint, Watchpoint } from './stop-points'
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

export class ArmedPoints {
  /** One for each breakpoint, in order. */
  readonly bindings: Binding[]
  readonly traps: Required<Pick<StopConditions, 'breakpoints' | 'writes'>>
  private readonly filtersAt = new Map<number, Filter[]>()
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
    const writes = watchpoints.filter(({ enabled }) => enabled).flatMap(wordsOf)
    this.traps = { breakpoints: [...this.filtersAt.keys()], writes }
  }

  /** Whether one of them stops the machine here. `stop` is what its last `run` returned. */
  check(machine: ObservedMachine, stop: RunStop): Stop | undefined {
    return (stop === 'write' ? this.checkWrite(machine) : undefined) ?? this.checkPc(machine)
  }

  private checkPc(machine: ObservedMachine): Stop | undefined {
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

  private checkWrite(machine: ObservedMachine): Stop | undefined {
    const address = machine.trappedAddress
    for (const point of this.watchpoints) {
      const covers = address + WORD_BYTES > point.address && address < point.address + point.bytes
      const note = point.enabled && covers ? this.test(point, machine) : undefined
      if (note === undefined) continue
      const writer = this.code.nameOf(currentMemory(machine).linked(machine.pc - WORD_BYTES))
      const value = machine.readWord(address) ?? 0
      const part = point.bytes > WORD_BYTES ? ` + ${address - point.address}` : ''
      const message = `${writer} wrote ${value | 0} (${hex(value)}) to ${point.label}${part}.`
      return { reason: note ? 'badCondition' : 'watchpoint', message: message + note }
    }
    return undefined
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
export function wordsOf({ address, bytes }: Pick<Watchpoint, 'address' | 'bytes'>): number[] {
  const first = address & WORD_ADDRESS_MASK
  const length = Math.ceil((address + bytes - first) / WORD_BYTES)
  return Array.from({ length }, (_, index) => first + index * WORD_BYTES)
}
