/**
 * Follows processes' registers through one stay in the kernel, by replaying it a cycle at a time and
 * watching each word that is loaded and stored. Equal values cannot mislead it, as they would a
 * comparison: most registers of most processes hold 0.
 */
import type { KernelDescription } from '../../processes/kernel/description'
import { registersAddress } from '../../processes/kernel/process-table'
import type { Playback } from '../../machine/playback'
import type { Task } from '../../machine/task'
import {
  SAVED_REGISTER_COUNT,
  WORD_ADDRESS_MASK,
  WORD_BYTES,
  XP,
  ZERO_REGISTER,
} from '../../isa/architecture'
import { datapathOf, type Datapath } from '../../machine/datapath'
import type { Loaded } from '../session'
import type { ObservedMachine } from '../../processes/observed-machine'

/** Many times what a context switch takes. A longer stay is followed only this far. */
const MAX_CYCLES_FOLLOWED = 20_000
/** The kernel-only instructions that write R0. */
const DEVICE_READS = ['RDCHAR', 'CYCLE', 'TIME', 'CLICK', 'RANDOM']

/** The CPU, the kernel's save area, or the index of an entry in its table. */
export type Holder = 'cpu' | 'saveArea' | number

/** Whose register a word is. A word that the kernel made has no origin. */
export interface Origin {
  entry: number
  register: number
  /** It was saved before its process last ran, so it is out of date. */
  stale: boolean
}

/** A word on its way. One that the kernel has just made has neither field. */
interface Word {
  origin?: Origin
  /** The holder that it was last copied out of, and which register it was there. */
  from?: { holder: Holder; register: number }
}

export interface Move extends Word {
  cycle: number
  to: Holder
  register: number
}

export interface Stay {
  moves: Move[]
  /** Where it ends, and the process that then runs. Absent if it goes on for too long. */
  end?: { cycle: number; process: number }
}

/** What a word is when process `current` enters the kernel, and all the time that it runs. */
export function originAtEntry(
  holder: Holder,
  register: number,
  current: number,
): Origin | undefined {
  const entry = typeof holder === 'number' ? holder : current
  if (entry < 0) return undefined
  return { entry, register, stale: holder !== 'cpu' && entry === current }
}

/** `current` is the entry of the process that was interrupted after cycle `start`, or -1 at boot. */
export function* followStay(
  { history, machine }: Loaded,
  start: number,
  current: number,
): Task<Stay> {
  const scratch = yield* history.borrow(start)
  const stay = yield* new Follower(machine.processes.kernel, current).follow(scratch)
  history.giveBack(scratch)
  return stay
}

class Follower {
  private readonly moves: Move[] = []
  private readonly registers: (Word | undefined)[] = []
  private readonly memory = new Map<number, Word | undefined>()
  private readonly places = new Map<number, NonNullable<Word['from']>>()

  constructor({ saveArea, table }: KernelDescription, current: number) {
    const holders = new Map<Holder, number>(saveArea && [['saveArea', saveArea.address]])
    for (let entry = 0; table && entry < table.length; entry++) {
      holders.set(entry, registersAddress(table, entry))
    }
    for (let register = 0; register < SAVED_REGISTER_COUNT; register++) {
      const wordIn = (holder: Holder): Word => ({
        origin: originAtEntry(holder, register, current),
        from: { holder, register },
      })
      this.registers[register] = wordIn('cpu')
      for (const [holder, address] of holders) {
        this.places.set(address + register * WORD_BYTES, { holder, register })
        this.memory.set(address + register * WORD_BYTES, wordIn(holder))
      }
    }
  }

  *follow(scratch: Playback<ObservedMachine>): Task<Stay> {
    const { machine } = scratch
    const last = machine.cycles + MAX_CYCLES_FOLLOWED
    machine.stopAt({})
    while (machine.cycles < last && machine.status === 'ready') {
      const datapath = datapathOf(machine)
      scratch.run(1)
      if (datapath.kind === 'instruction') this.note(datapath, machine.cycles)
      if (!machine.kernelStay) {
        return { moves: this.moves, end: { cycle: machine.cycles, process: machine.process } }
      }
      yield
    }
    return { moves: this.moves }
  }

  private note(datapath: Datapath, cycle: number): void {
    const { signals, wires, instruction } = datapath
    const address = wires.aluOut & WORD_ADDRESS_MASK
    if (signals.MWR) {
      const word = this.registers[wires.ra2]
      const place = this.places.get(address)
      this.memory.set(address, place ? { origin: word?.origin, from: place } : word)
      if (place) this.moves.push({ ...word, cycle, to: place.holder, register: place.register })
      return
    }
    const readsDevice = DEVICE_READS.includes(instruction?.mnemonic ?? '')
    const register = readsDevice ? 0 : signals.WERF ? wires.wa : ZERO_REGISTER
    if (register === ZERO_REGISTER) return
    const word = signals.MOE ? this.memory.get(address) : this.passedOn(datapath)
    if (word && !signals.MOE && wires.ra1 === register) return
    this.registers[register] = word
    this.moves.push({ ...word, cycle, to: 'cpu', register })
  }

  /** A MOVE copies a word. An XP that is backed up or advanced is still its process's XP. */
  private passedOn({ signals, wires }: Datapath): Word | undefined {
    const word = this.registers[wires.ra1]
    if (signals.WDSEL !== 1 || (signals.ALUFN !== 'ADD' && signals.ALUFN !== 'SUB'))
      return undefined
    const copies = signals.BSEL ? wires.literal === 0 : wires.ra2 === ZERO_REGISTER
    const adjusts = signals.BSEL === 1 && word?.from?.register === XP
    return copies || adjusts ? word : undefined
  }
}
