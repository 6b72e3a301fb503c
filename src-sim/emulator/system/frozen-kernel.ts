/**
 * Tells a frozen kernel from a slow one by looking ahead: a second machine runs on from the present,
 * in the background, to see whether the kernel ever lets a process run again.
 */
import type { History } from '../../debugger/history'
import type { Playback } from '../../machine/playback'
import type { Task } from '../../machine/task'
import { SP, WORD_ADDRESS_MASK, ZERO_REGISTER } from '../../isa/architecture'
import type { KernelCause } from '../../machine/contract'
import { datapathOf } from '../../machine/datapath'
import { functionAt, lineAt, nearestLabel } from '../../project/debug-lookup'
import { Pacer } from '../running/pacer'
import type { Loaded, Session } from '../session'
import { quoted, type QuotedLine } from './code-place'
import { stayKey } from './present-stay'
import type { ObservedMachine } from '../../processes/observed-machine'

/** A shorter stay is not looked into. */
const SUSPICIOUS_CYCLES = 100_000
/** Fifty seconds of simulated time, at the usual timer period. */
const LOOK_AHEAD_CYCLES = 30_000_000
/** Enough to go round most loops, with all that they call. */
const LOOP_SAMPLE_CYCLES = 20_000
const SAMPLES_PER_YIELD = 500

export interface FrozenKernel {
  cause: KernelCause
  /** The first cycle of the stay. */
  since: number
  cycles: number
  lostTicks: number
  /** Typed, and never seen by the kernel. */
  waitingKeys: number
  /** It is held by an RDCHAR, so a key would free it. */
  awaitsKey: boolean
  loop: { address: number; name?: string; source?: QuotedLine }
}

type Forecast = 'returns' | { loopsAt: number; awaitsKey: boolean }

interface Inquiry {
  key: string
  since: number
  pacer: Pacer
  forecast?: Forecast
}

const inquiries = new WeakMap<History, Inquiry>()

export function frozenKernelOf(session: Session): FrozenKernel | undefined {
  const loaded = session.require()
  const { machine, program } = loaded
  const stay = machine.kernelStay
  if (!stay || machine.status !== 'ready' || !expectsToLeave(loaded, stay.cause)) return undefined
  const cycles = machine.cycles - stay.since + 1
  const forecast = cycles < SUSPICIOUS_CYCLES ? undefined : forecastFor(session, stay.since)
  if (!forecast || forecast === 'returns') return undefined

  const { debug, config } = program
  const { loopsAt: address, awaitsKey } = forecast
  const entry = lineAt(debug, address)
  const consoles = Array.from({ length: config.consoles }, (_, index) => machine.console(index))
  return {
    cause: stay.cause,
    since: stay.since,
    cycles,
    lostTicks: stay.missedTicks,
    waitingKeys: consoles.reduce((keys, console) => keys + console.waitingKeys, 0),
    awaitsKey,
    loop: {
      address,
      name: functionAt(debug, address)?.name ?? nearestLabel(debug, address)?.name,
      source: entry && quoted(debug, entry.c ?? entry.assembly),
    },
  }
}

/** A bare program may live in kernel mode, even to read keys. A timer is of no use to it. */
function expectsToLeave({ program: { config } }: Loaded, cause: KernelCause): boolean {
  return !config.kalways && (config.clock || (config.tty && cause !== 'boot'))
}

/** Undefined until it is known. After an input, the old forecast stands until there is a new one. */
function forecastFor(session: Session, since: number): Forecast | undefined {
  const { history } = session.require()
  const key = stayKey(session.require())
  const known = inquiries.get(history)
  if (known?.key === key) return known.forecast

  known?.pacer.stop()
  const pacer = new Pacer(() => session.loaded?.history !== history && pacer.stop())
  const standing = known?.since === since ? known.forecast : undefined
  const inquiry: Inquiry = { key, since, pacer, forecast: standing }
  inquiries.set(history, inquiry)
  void pacer.start(lookAhead(history)).then((forecast) => {
    if (!forecast) return
    inquiry.forecast = forecast
    session.changed()
  })
  return inquiry.forecast
}

function* lookAhead(history: History): Task<Forecast> {
  const scratch = yield* history.borrow(history.machine.cycles)
  const forecast = yield* runAhead(scratch)
  history.giveBack(scratch)
  return forecast
}

function* runAhead(scratch: Playback<ObservedMachine>): Task<Forecast> {
  const { machine } = scratch
  const horizon = machine.cycles + LOOK_AHEAD_CYCLES
  machine.stopAt({ userReturn: true })
  while (machine.cycles < horizon && !trapsToItself(machine)) {
    if (scratch.run(horizon - machine.cycles) !== 'cycles') return 'returns'
    yield
  }
  return yield* findLoop(scratch)
}

/** An illegal instruction at its own vector. That never ends, and traps are slow to run. */
function trapsToItself(machine: ObservedMachine): boolean {
  const { kind, wires } = datapathOf(machine)
  return kind === 'illegal' && wires.nextPc === wires.pc
}

/** The outermost loop: of the branches taken backwards, the widest in the shallowest frame. */
function* findLoop(scratch: Playback<ObservedMachine>): Task<Forecast> {
  const { machine } = scratch
  let best = { depth: Infinity, head: machine.pc }
  for (let sample = 1; sample <= LOOP_SAMPLE_CYCLES; sample++) {
    const { instruction, signals, wires } = datapathOf(machine)
    const depth = machine.register(SP)
    scratch.run(1)
    if (instruction?.mnemonic === 'RDCHAR' && machine.pc === wires.pc) {
      return { loopsAt: wires.pc & WORD_ADDRESS_MASK, awaitsKey: true }
    }
    const loops = signals.PCSEL === 1 && wires.wa === ZERO_REGISTER && wires.nextPc <= wires.pc
    const outer = depth < best.depth || (depth === best.depth && wires.nextPc < best.head)
    if (loops && outer) best = { depth, head: wires.nextPc }
    if (sample % SAMPLES_PER_YIELD === 0) yield
  }
  return { loopsAt: best.head & WORD_ADDRESS_MASK, awaitsKey: false }
}
