/** Goes over the kernel's last instructions before something went wrong, to name the one to blame. */
import { LP, registerName, SP, WORD_ADDRESS_MASK, WORD_BYTES, XP } from '../../isa/architecture'
import { decode, type Decoded } from '../../isa/decode'
import { disassemble } from '../../isa/disassemble'
import { inKernel, type Machine } from '../../machine/contract'
import { lineAt } from '../../project/debug-lookup'
import { splitLines } from '../../source/files'
import { writesRegister } from '../kernel/code'
import type { Layout } from '../layout'
import { because, type Explanation, type Replay } from './explanation'

export interface Step extends Decoded {
  address: number
  /** The cycle that ran it. */
  cycle: number
  /** `JMP(LP) at clock.uasm:12` */
  description: string
  /** The address that it loaded or stored, if it did either, and what it left in Rc. */
  operand: number
  result: number
}

export interface Store {
  /** The instruction. */
  address: number
  cycle: number
  value: number
  inKernel: boolean
}

/** Far more than a stub takes to reload the registers and resume. */
const MAX_STEPS = 500
/** A search for a store looks this far back, so that it never holds up the machine. */
const MAX_SEARCH_CYCLES = 20_000_000
const MAX_STORES = 20_000
const MAX_QUOTED_CHARACTERS = 60
const NEAR_THE_STACK = 16 * WORD_BYTES

/** The kernel's instructions after cycle `from`, up to and including cycle `to`. The last comes first. */
export function lastSteps(layout: Layout, replay: Replay, from: number, to: number): Step[] {
  const playback = replay(Math.max(from, to - MAX_STEPS))
  const { machine } = playback
  const steps: Step[] = []
  while (machine.cycles < to && machine.status === 'ready') {
    const address = machine.pc & WORD_ADDRESS_MASK
    const word = inKernel(machine) && layout.isCode(address) ? machine.readWord(address) : undefined
    const decoded = decode(word ?? 0, machine.config)
    const operand = (machine.register(decoded.ra) + decoded.literal) & WORD_ADDRESS_MASK
    playback.advanceTo(machine.cycles + 1)
    if (word === undefined) continue
    steps.push({
      ...decoded,
      address,
      cycle: machine.cycles,
      operand,
      result: machine.register(decoded.rc),
      get description() {
        return `${quote(layout, address, word)} at ${layout.placeOf(address)}`
      },
    })
  }
  return steps.reverse()
}

/** An instruction as its author wrote it: the statement of C, or its macro call among a line's. */
export function quote(layout: Layout, address: number, word: number): string {
  const { debug, config } = layout.program
  const entry = lineAt(debug, address)
  const { file = '', line = 0 } = entry?.c ?? entry?.assembly ?? {}
  const source = Object.hasOwn(debug.sources, file) ? debug.sources[file] : ''
  const text = (splitLines(source)[line - 1] ?? '').replace(
    entry?.c ? /\/\/.*/ : /\/\/.*|^[^(]*:/g,
    '',
  )
  const calls = text.match(/\w+\((?:[^()]|\([^()]*\))*\)/g) ?? []
  const isOneEach = entry && calls.length * WORD_BYTES === entry.end - entry.start
  const own = isOneEach
    ? calls[(address - entry.start) / WORD_BYTES]
    : calls.length === 1 && calls[0]
  const written = own && !entry?.c ? own : text.trim().replace(/\s+/g, ' ')
  const assembled = disassemble(word, address, config)
  if (written === '') return assembled
  const shown =
    written.length > MAX_QUOTED_CHARACTERS ? `${written.slice(0, MAX_QUOTED_CHARACTERS)}…` : written
  if (written !== own || entry?.c) return `\`${shown}\``
  // A number where a register belongs assembles to a register, and that may be the mistake.
  const isMisread =
    /^\w+[^C]\(\w+, *\d+, *\w+\)$/.test(written) &&
    decode(word, config).instruction?.form === 'register'
  return isMisread ? `${shown}, which assembles to ${assembled},` : shown
}

/** The stores to a word after cycle `from`, up to and including cycle `to`. The first comes first. */
export function storesTo(replay: Replay, word: number, from: number, to: number): Store[] {
  const playback = replay(Math.max(from, to - MAX_SEARCH_CYCLES))
  const { machine } = playback
  const stores: Store[] = []
  while (stores.length < MAX_STORES && playback.runUntil({ writes: [word] }, to) === 'write') {
    const address = (machine.linkedPc ?? machine.pc) - WORD_BYTES
    const value = machine.readWord(word) ?? 0
    stores.push({ address, cycle: machine.cycles, value, inKernel: inKernel(machine) })
  }
  return stores
}

/** Whether the store that the machine has just made lies so close to SP as to be a push. */
export function isPush(machine: Machine, address: number): boolean {
  return Math.abs(machine.register(SP) - address) <= NEAR_THE_STACK
}

/** Undefined when none of the steps sets the register. */
export function lastSetBy(steps: Step[], register: number): Explanation | undefined {
  const step = steps.find((candidate) => writesRegister(candidate, register))
  const message = `${registerName(register)} was last set by ${step?.description}.`
  return step && { message, address: step.address }
}

export function adjustsXp(step: Step): boolean {
  return writesRegister(step, XP) && step.instruction?.form === 'literal' && step.ra === XP
}

/** How the steps came to end where they did, which is the wrong place. */
export function describeWrongExit([last, ...earlier]: Step[]): Explanation | undefined {
  if (!last) return undefined
  const form = last.instruction?.form
  const blame = (message: string, { address } = last): Explanation => ({ message, address })
  const by = `The kernel got there by ${last.description}`
  if (form === 'branch') return blame(`${by}.`)
  if (form !== 'jump') {
    return blame(
      `The kernel ran past the end of its code, after ${last.description}. A stub ends with JMP(XP).`,
    )
  }
  if (last.ra === LP) {
    return blame(`${by}. RTN() is JMP(LP), but the way back to a process is JMP(XP).`)
  }
  if (last.ra !== XP) {
    return blame(
      `${by}. Only JMP(XP) resumes a process, and only BR and CALL are sure to stay in kernel mode.`,
    )
  }

  const source = earlier.find((step) => writesRegister(step, XP) && !adjustsXp(step))
  if (!source) return blame(`${by}: look at what happens to XP on its way through the kernel.`)
  const from = `${by}, and XP came from ${source.description}.`
  if (source.instruction?.form !== 'load') return blame(from, source)
  const cause =
    source.result === 0
      ? 'That word was 0: either XP was never saved there, or it was copied from an entry that was never filled in.'
      : 'Look at how that word got its value.'
  return blame(`${from} ${cause}`, source)
}

/** As `describeWrongExit`, and where XP was loaded from memory, the store that put it there. */
export function traceWrongExit(
  layout: Layout,
  replay: Replay,
  from: number,
  to: number,
): Explanation | undefined {
  const steps = lastSteps(layout, replay, from, to)
  const exit = describeWrongExit(steps)
  const load = steps.find(({ address }) => address === exit?.address)
  if (!exit || load?.instruction?.form !== 'load') return exit
  const store = storesTo(replay, load.operand, from, load.cycle).at(-1)
  const message = store && `It was last written at ${layout.placeOf(store.address)}.`
  return because(exit, message ? { message, address: store.address } : undefined)
}
