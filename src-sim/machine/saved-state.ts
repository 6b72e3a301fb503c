/** A machine's state as plain JSON. Snapshots store it, so its form must stay readable. */
import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import { z } from 'zod'
import { MAX_CONSOLES, SAVED_REGISTER_COUNT, SUPERVISOR_BIT } from '../isa/architecture'
import { CHUNK_LENGTH, KEPT_CHUNKS, MAX_QUEUED_KEY } from './consoles'
import { KERNEL_CAUSES, type CoreState } from './contract'
import type { Core } from './core'
import { IN_USER_MODE } from './ledger'

/** Far enough below 2^53 that the counters stay exact. */
const MAX_CYCLES = 2 ** 52
const HASHED_PAGE_WORDS = 1024

const word = z.int().min(0).max(0xffffffff)
const count = z.int().min(0)

/** Fields are in the order in which they are saved, since the state's hash depends on it. */
const savedState = z.object({
  version: z.literal(1),
  cycles: count.max(MAX_CYCLES),
  pc: word.multipleOf(4),
  registers: z.array(word).length(SAVED_REGISTER_COUNT),
  status: z.enum(['ready', 'halted', 'faulted']),
  fault: z
    .object({
      cause: z.enum(['divideByZero', 'pastMemory', 'protected']),
      message: z.string().max(200),
    })
    .nullable(),
  devices: z.object({
    base: word,
    bounds: word,
    pageMap: word,
    pageCount: word,
    faultAddress: word,
    faultCause: word,
    console: word,
    nextTick: count,
    timerPending: z.boolean(),
    ticks: count,
    missedTicks: count,
    missedTicksThisStay: count,
    click: word,
    mousePending: z.boolean(),
    random: word,
  }),
  keys: z.array(count.max(MAX_QUEUED_KEY)),
  announcedKeys: count.default(0),
  screens: z.array(
    z.object({
      chunks: z.array(z.string().max(CHUNK_LENGTH)).max(KEPT_CHUNKS).readonly(),
      tail: z.string().max(CHUNK_LENGTH - 1),
      written: count,
      hash: word,
    }),
  ),
  ledger: z.object({
    cause: z
      .int()
      .min(IN_USER_MODE)
      .max(KERNEL_CAUSES.length - 1),
    settled: count,
    kernelCycles: z.array(count).length(KERNEL_CAUSES.length),
  }),
})

type SavedState = z.infer<typeof savedState>

/** States made here need no parsing, which matters to whoever restores thousands of them. */
const wellFormed = new WeakSet<CoreState>()

export function saveState(core: Core): CoreState {
  const state: SavedState = {
    version: 1,
    cycles: core.cycles,
    pc: core.pc >>> 0,
    registers: Array.from(core.registers.subarray(0, SAVED_REGISTER_COUNT), (value) => value >>> 0),
    status: core.status,
    fault: core.fault ?? null,
    devices: { ...core.devices },
    keys: [...core.keyQueue.keys],
    announcedKeys: core.keyQueue.announced,
    screens: core.screens.map((screen) => screen.save()),
    ledger: core.ledger.save(),
  }
  wellFormed.add(state)
  return state
}

export function restoreState(core: Core, saved: CoreState, pages: readonly Uint32Array[]): void {
  const state = wellFormed.has(saved) ? (saved as SavedState) : parse(saved)
  const flaw = findFlaw(core, state, pages)
  if (flaw) throw new Error(`The machine's state is malformed: ${flaw}`)

  core.cycles = state.cycles
  core.pc = state.pc
  core.registers.set(state.registers)
  core.status = state.status
  core.fault = state.fault ?? undefined
  Object.assign(core.devices, state.devices)
  core.keyQueue.keys = [...state.keys]
  core.keyQueue.announced = state.announcedKeys
  core.screens.forEach((screen, i) => screen.restore(state.screens[i]))
  core.ledger.restore(state.ledger)

  const memory = new Uint32Array(core.memory.buffer, core.memory.byteOffset, core.memory.length)
  let offset = 0
  for (const page of pages) {
    memory.set(page, offset)
    offset += page.length
  }
  core.pageVersions.noteReplacement()
  core.engine.memoryReplaced?.()
}

function parse(saved: CoreState): SavedState {
  const result = savedState.safeParse(saved)
  if (result.success) return result.data
  throw malformed(result.error.issues[0])
}

export function malformed({ path, message }: z.core.$ZodIssue, ...within: string[]): Error {
  const place = [...within, ...path].join('.') || 'its top'
  return new Error(`The machine's state is malformed at ${place}: ${message}`)
}

/** What is at odds with the rest of the state, or with this machine. */
function findFlaw(core: Core, state: SavedState, pages: readonly Uint32Array[]): string | false {
  const { ledger, screens } = state
  const words = pages.reduce((sum, page) => sum + page.length, 0)
  const inUserMode = state.pc < SUPERVISOR_BIT
  if (words !== core.memory.length) {
    return `it has ${words} words of memory, and the machine ${core.memory.length}`
  }
  if (screens.length !== core.screens.length) {
    return `it has ${screens.length} consoles, and the machine ${core.screens.length}`
  }
  if (state.keys.some((key) => key % MAX_CONSOLES >= screens.length)) {
    return 'a key waits on a console that does not exist'
  }
  if (state.announcedKeys > state.keys.length) return 'more keys have interrupted than are waiting'
  if (state.devices.nextTick <= state.cycles) return "the timer's next tick is in the past"
  if (ledger.settled > state.cycles) return 'more cycles are accounted for than have run'
  if (inUserMode !== (ledger.cause === IN_USER_MODE))
    return 'the PC and the accounts differ on mode'
  if (inUserMode && core.config.kalways) return 'it is in user mode, which kalways rules out'
  return (state.status === 'faulted') !== (state.fault !== null) && 'its status and fault disagree'
}

/** SHA-256 of the saved state and then, each after its place, the pages that are not all zero. */
export function hashState(core: Core, state: CoreState): string {
  const hash = sha256.create().update(utf8ToBytes(JSON.stringify(state)))
  for (let start = 0; start < core.memory.length; start += HASHED_PAGE_WORDS) {
    const page = core.memory.subarray(start, start + HASHED_PAGE_WORDS)
    if (isZero(page)) continue
    hash.update(utf8ToBytes(`@${start}:`))
    hash.update(new Uint8Array(page.buffer, page.byteOffset, page.byteLength))
  }
  return bytesToHex(hash.digest())
}

function isZero(page: Int32Array): boolean {
  for (let i = 0; i < page.length; i++) if (page[i] !== 0) return false
  return true
}
