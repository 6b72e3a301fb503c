import { MAX_CONSOLES } from '../isa/architecture'
import { consoleText, fromWholeCharacter } from './console-text'
import type { ConsoleState } from './contract'

export const CHUNK_LENGTH = 1024
export const KEPT_CHUNKS = 64
const MAX_KEY_CODE = 0x10ffff
export const MAX_QUEUED_KEY = (MAX_KEY_CODE + 1) * MAX_CONSOLES - 1

/** Output is kept in chunks that never change, so that saved states share them. */
export interface SavedScreen {
  chunks: readonly string[]
  tail: string
  written: number
  hash: number
}

type ScreenView = Omit<ConsoleState, 'waitingKeys'>

export class Screen {
  private chunks: readonly string[] = []
  private tail: number[] = []
  private written = 0
  private hash = 0
  private saved: SavedScreen | undefined
  private shown: ScreenView | undefined

  write(code: number): void {
    this.written++
    this.hash = (Math.imul(this.hash, 31) + code) >>> 0
    this.saved = this.shown = undefined
    if (this.tail.push(code) < CHUNK_LENGTH) return
    this.chunks = [...this.chunks, String.fromCharCode(...this.tail)].slice(-KEPT_CHUNKS)
    this.tail = []
  }

  view(): ScreenView {
    if (this.shown) return this.shown
    const { chunks, tail, written, hash } = this.save()
    const kept = chunks.join('') + tail
    const codes = kept.length < written ? fromWholeCharacter(kept) : kept
    return (this.shown = { codes, text: consoleText(codes), written, hash })
  }

  save(): SavedScreen {
    const { chunks, written, hash } = this
    return (this.saved ??= { chunks, tail: String.fromCharCode(...this.tail), written, hash })
  }

  restore(saved: SavedScreen): void {
    if (saved === this.saved) return
    this.chunks = saved.chunks
    this.tail = saved.tail.split('').map((character) => character.charCodeAt(0))
    this.written = saved.written
    this.hash = saved.hash
    this.saved = saved
    this.shown = undefined
  }
}

/** The unread keys of all consoles, oldest first, each as code × MAX_CONSOLES + console. */
export class KeyQueue {
  keys: number[] = []
  /** How many of the oldest have had their interrupt. Each key asks for one, read or not. */
  announced = 0

  static accepts(code: number): boolean {
    return Number.isInteger(code) && code >= 0 && code <= MAX_KEY_CODE
  }

  add(console: number, code: number): void {
    this.keys.push(code * MAX_CONSOLES + console)
  }

  /** Removes a console's oldest key and gives its code. */
  take(console: number): number | undefined {
    const index = this.keys.findIndex((key) => key % MAX_CONSOLES === console)
    if (index < 0) return undefined
    if (index < this.announced) this.announced--
    const key = index === 0 ? this.keys.shift()! : this.keys.splice(index, 1)[0]
    return Math.floor(key / MAX_CONSOLES)
  }

  count(console: number): number {
    return this.keys.reduce((count, key) => count + Number(key % MAX_CONSOLES === console), 0)
  }

  /** The console of the oldest key, or -1. */
  oldestConsole(): number {
    return this.keys.length > 0 ? this.keys[0] % MAX_CONSOLES : -1
  }
}
