/** Turns what the observer has noticed, and how the machine stands now, into messages for a student. */
import { inKernel } from '../../machine/contract'
import type { DiagnosisKind } from '../../project/kernel-declaration'
import type { SourceLine } from '../../source/diagnostic'
import { grouped, hex } from '../../source/format'
import type { Finding } from '../findings'
import { readCurrent } from '../kernel/current-process'
import { isOutsideTable } from '../kernel/description'
import { Layout } from '../layout'
import type { ObservedMachine } from '../observed-machine'
import { because, withCapitals, type Explanation, type Replay } from './explanation'
import { traceWrongExit } from './last-steps'
import { describeLostState } from './lost-state'
import {
  describeOverrun,
  describeStackOverflow,
  describeStrayJump,
  describeWrongSpace,
} from './memory'
import { describeLostTicks, describeTimerOff } from './timer'
import { describeDeadlock, describeStarvation, starvedProcess } from './waiting'
import { describeWrongCurrent } from './wrong-current'

export interface Diagnosis extends SourceLine {
  kind: DiagnosisKind
  /** What happened, where, and what to look at. Plain text, with names in `backticks`. */
  message: string
  /** Where to see it. */
  cycle: number
}

/** A stay this long has gone wrong, and what the kernel's variable holds in it is worth a look. */
const LONG_STAY_TICKS = 3

/** The machine stopped in the kernel, at an address where no line put an instruction. */
interface WildStop {
  kind: 'fault'
  cycle: number
  since: number
  pc: number
}
type Case = Finding | WildStop

export class Diagnoser {
  private readonly explained = new Map<string, Diagnosis>()

  constructor(private readonly machine: ObservedMachine) {}

  /** Whether `diagnoses` would replay, if it could. */
  get needsReplay(): boolean {
    return this.cases().some((each) => !this.explained.has(JSON.stringify(each)))
  }

  /** How far a replay must reach. */
  get lastCycleNeeded(): number {
    return Math.max(0, ...this.cases().map(({ cycle }) => cycle))
  }

  /** At most one of each kind, earliest first. Without `past`, new ones have no cause. */
  diagnoses(past?: { from: number; replay?: Replay }): Diagnosis[] {
    const { machine } = this
    const layout = new Layout(machine.program, machine.processes.roster.names())
    const found = this.cases().map((each) => {
      const key = JSON.stringify(each)
      const replay = past && beginningOf(each) >= past.from ? past.replay : undefined
      const diagnosis =
        this.explained.get(key) ?? located(layout, each, explain(layout, each, replay))
      if (past) this.explained.set(key, diagnosis)
      return diagnosis
    })
    const timerOff = describeTimerOff(layout, machine)
    if (timerOff)
      found.push(
        located(layout, { kind: 'timer-off', cycle: machine.config.timerPeriod }, timerOff),
      )
    const deadlock = describeDeadlock(layout, machine)
    if (deadlock) found.push(located(layout, { kind: 'deadlock', cycle: deadlock.cycle }, deadlock))
    const starved =
      found.every(({ kind }) => kind !== 'starvation' && kind !== 'timer-off') &&
      starvedProcess(machine)
    if (starved) found.push(located(layout, starved, describeStarvation(layout, starved)))
    // A wrong variable is the cause of whatever else is seen at the same return.
    const isCause = ({ kind }: Diagnosis): number => Number(kind === 'wrong-current')
    return found
      .filter(({ kind }) => this.isWanted(kind))
      .sort((a, b) => a.cycle - b.cycle || isCause(b) - isCause(a))
  }

  /** Settles for the facts of those that there are now, when a replay has failed. */
  giveUp(): void {
    this.diagnoses({ from: Infinity })
  }

  private isWanted(kind: DiagnosisKind): boolean {
    return this.machine.program.declared.diagnoses?.[kind] !== false
  }

  private cases(): Case[] {
    const { machine } = this
    const { findings, kernel } = machine.processes
    const { kernelStay: stay, status, cycles, pc } = machine
    const cases: Case[] = [...findings.all]
    if (stay && inKernel(machine)) {
      const end = stay.since + LONG_STAY_TICKS * machine.config.timerPeriod
      const key =
        kernel.current && kernel.current.foundBy !== 'shape'
          ? readCurrent(machine.memory, kernel.current)
          : -1
      const isIdling = machine.processes.roster.processes.some(
        ({ role, firstKey }) => role === 'idle' && firstKey === key,
      )
      const isStuck =
        status === 'faulted' || (status === 'ready' && cycles >= end && stay.cause !== 'boot')
      const layout = new Layout(machine.program)
      const isWild =
        !layout.isCode(pc) &&
        (status === 'faulted' || (status === 'halted' && machine.process >= 0))
      if (
        (isStuck || isWild) &&
        !isIdling &&
        isOutsideTable(kernel, key) &&
        findings.lacks('wrong-current')
      ) {
        cases.push({
          kind: 'wrong-current',
          cycle: Math.min(cycles, end),
          since: stay.since,
          process: -1,
          key,
        })
      }
      // A HALT has had its cycle, and an instruction that faults has not.
      if (isWild)
        cases.push({
          kind: 'fault',
          cycle: cycles - Number(status === 'halted'),
          since: stay.since,
          pc,
        })
    }
    return cases.filter(({ kind }) => this.isWanted(kind))
  }
}

/** The earliest cycle that its explanation replays. */
function beginningOf(found: Case): number {
  return 'before' in found ? found.before.cycle : 'since' in found ? found.since - 1 : 0
}

function explain(layout: Layout, found: Case, replay: Replay | undefined): Explanation {
  switch (found.kind) {
    case 'changed-register':
    case 'wrong-pc':
      return describeLostState(layout, found, replay) ?? { message: 'A process lost its state.' }
    case 'wrong-current':
      return describeWrongCurrent(layout, found, replay)
    case 'wrong-space':
      return describeWrongSpace(layout, found, replay)
    case 'stray-jump':
      return describeStrayJump(layout, found, replay)
    case 'stack-overflow':
      return describeStackOverflow(layout, found)
    case 'overrun':
      return describeOverrun(layout, found)
    case 'lost-ticks':
      return describeLostTicks(layout, found)
    case 'starvation':
      return describeStarvation(layout, found)
    case 'fault':
      return because(
        {
          message: `The machine stopped after cycle ${grouped(found.cycle)} at ${hex(found.pc)}, where the kernel has no code.`,
        },
        replay && traceWrongExit(layout, replay, found.since - 1, found.cycle),
      )
  }
}

function located(
  layout: Layout,
  { kind, cycle }: Pick<Diagnosis, 'kind' | 'cycle'>,
  { message, address }: Explanation,
): Diagnosis {
  const { file, line } = (address === undefined ? undefined : layout.lineOf(address)) ?? {
    file: layout.program.entry,
    line: 1,
  }
  return { kind, message: withCapitals(message), cycle, file, line }
}
