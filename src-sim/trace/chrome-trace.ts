/**
 * Writes a run in Chrome's trace event format, which Perfetto opens. It holds only what has happened
 * since its last `flush`, so a run of any length takes the same memory.
 *
 * The format's times are microseconds. One stands for one cycle, which keeps them whole and exact.
 */
import { KERNEL_CAUSES, type MachineObserver } from '../machine/contract'
import type { ObservedMachine } from '../processes/observed-machine'
import { NONE } from '../processes/records'
import { FIRST_CAUSE, FIRST_PROCESS } from './counters'
import type { Span } from './queries'
import { waitName } from './wait-names'

/** To the viewer the machine is one process, and each track is one of its threads. */
const PID = 1
const TRACK = { cpu: 1, timer: 2, keyboard: 3, firstProcess: 10 }
const RUNNING = 'Running'

interface State {
  name: string
  start: number
}

export class ChromeTrace implements MachineObserver {
  /** Who has the CPU, as the trace numbers owners, and since when. */
  private owner: Omit<Span, 'end'>
  private process: number
  /** When the kernel first gave a process the CPU, or when this trace began. */
  private bootEnd: number | undefined
  private readonly reasons = new Map<number, string | undefined>()
  private readonly states = new Map<number, State>()
  /** These wait for `flush`, since an observer may not ask the machine about its processes. */
  private spans: Span[] = []
  private stateSpans: (State & { process: number; end: number; isFirst?: boolean })[] = []
  private events: object[] = []

  /** Begins where the machine stands. */
  constructor(
    machine: ObservedMachine,
    private readonly write: (text: string) => void,
  ) {
    const { cycles, process, kernelStay, processes, program } = machine
    const cause = kernelStay && FIRST_CAUSE + KERNEL_CAUSES.indexOf(kernelStay.cause)
    this.owner = { owner: cause ?? FIRST_PROCESS + process, start: cycles }
    this.process = process
    this.bootEnd = process === NONE ? undefined : cycles
    for (const { id, waitsFor } of processes.roster.processes) {
      this.reasons.set(id, waitsFor)
      this.states.set(id, { name: id === process ? RUNNING : waitName(waitsFor), start: cycles })
    }
    const title = { ph: 'M', name: 'process_name', pid: PID, args: { name: program.name } }
    write(`{"traceEvents":[\n${JSON.stringify(title)}`)
  }

  enterKernel(cycle: number, cause: number): void {
    this.handOver(cycle - 1, FIRST_CAUSE + cause)
  }

  enterUser(cycle: number, process: number): void {
    const time = cycle - 1
    this.bootEnd ??= time
    this.handOver(time, FIRST_PROCESS + process)
    if (process === this.process) return
    if (this.process !== NONE)
      this.setState(time, this.process, waitName(this.reasons.get(this.process)))
    this.setState(time, process, RUNNING)
    this.process = process
  }

  waits(cycle: number, process: number, reason: string | undefined): void {
    this.reasons.set(process, reason)
    if (process !== this.process) this.setState(cycle, process, waitName(reason))
  }

  tick(cycle: number, lost: boolean): void {
    this.instant(TRACK.timer, lost ? 'Tick lost' : 'Tick', cycle - 1)
  }

  key(cycle: number, console: number, code: number): void {
    this.instant(TRACK.keyboard, 'Key', cycle, { console, code, key: String.fromCodePoint(code) })
  }

  output(): void {
    // What a console prints is no part of this trace.
  }

  /** Writes what has ended so far. Call it between runs of the machine that it observes. */
  flush(machine: ObservedMachine): void {
    const { roster } = machine.processes
    const names = roster.names()
    for (const { owner, start, end } of this.spans) {
      const cause = KERNEL_CAUSES[owner - FIRST_CAUSE]
      const name = cause ? `Kernel: ${cause}` : names.get(owner - FIRST_PROCESS)
      this.slice(TRACK.cpu, cause ? 'kernel' : 'user', { name: name ?? '', start }, end)
    }
    for (const { process, end, isFirst, ...state } of this.stateSpans) {
      const { role = 'program', parent = NONE } = roster.process(process) ?? {}
      const didNotExist = isFirst && parent !== NONE
      if (role !== 'program' || didNotExist) continue
      this.slice(TRACK.firstProcess + process, 'state', state, end)
    }
    if (this.events.length > 0)
      this.write(this.events.map((each) => `,\n${JSON.stringify(each)}`).join(''))
    this.spans = []
    this.stateSpans = []
    this.events = []
  }

  /** Ends the file where the machine stands. */
  finish(machine: ObservedMachine): void {
    const { cycles, config, processes } = machine
    const tracks = new Map([
      [TRACK.cpu, 'CPU'],
      [TRACK.timer, 'Timer'],
      [TRACK.keyboard, 'Keyboard'],
    ])
    this.handOver(cycles, NONE)
    for (const [id, name] of processes.roster.names()) {
      this.setState(cycles, id, '')
      if ((processes.roster.process(id)?.role ?? 'program') === 'program')
        tracks.set(TRACK.firstProcess + id, name)
    }
    for (const [tid, name] of tracks) {
      this.events.push({ ph: 'M', name: 'thread_name', pid: PID, tid, args: { name } })
    }
    this.flush(machine)
    const about = {
      timeUnit: 'One microsecond stands for one cycle',
      cycles,
      timerPeriod: config.timerPeriod,
    }
    this.write(`\n],"metadata":${JSON.stringify(about)}}\n`)
  }

  private handOver(time: number, owner: number): void {
    this.spans.push({ ...this.owner, end: time })
    this.owner = { owner, start: time }
  }

  /** Until it is first heard of, a process has been ready since boot. */
  private setState(time: number, process: number, name: string): void {
    const first = { name: waitName(undefined), start: this.bootEnd ?? time, isFirst: true }
    const before = this.states.get(process) ?? first
    if (before !== first && before.name === name) return
    this.stateSpans.push({ ...before, process, end: time })
    this.states.set(process, { name, start: time })
  }

  private slice(tid: number, cat: string, { name, start }: State, end: number): void {
    if (end > start)
      this.events.push({ ph: 'X', name, cat, pid: PID, tid, ts: start, dur: end - start })
  }

  private instant(tid: number, name: string, ts: number, args?: object): void {
    this.events.push({ ph: 'i', s: 't', name, cat: 'device', pid: PID, tid, ts, args })
  }
}
