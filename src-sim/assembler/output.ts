/** The bytes of one pass, and which source line each came from. */
import { MAX_MEMORY_BYTES } from '../isa/architecture'
import type { SourceLine } from '../source/diagnostic'
import type { Span } from './contract'
import { LimitExceeded } from './problems'

export const IMAGE_TOO_LARGE =
  'This takes the program past 64 MiB, the most memory a Beta can have.'

export class Output {
  /** Where the next byte goes, counted through all segments. */
  address: number
  readonly spans: Span[] = []
  /** The address at which `.` is 0. */
  private segmentBase = 0
  private highest: number
  private buffer = new Uint8Array(4096)
  private lastSpan: Span | undefined

  constructor(
    readonly origin: number,
    private readonly keepsSpans: boolean,
  ) {
    this.address = this.highest = origin
  }

  get dot(): number {
    return this.address - this.segmentBase
  }

  get end(): number {
    return Math.max(this.highest, this.address)
  }

  startSegment(): void {
    this.segmentBase = this.address = this.end
  }

  /** False, and nothing moves, when `dot` is past the largest memory. */
  moveTo(dot: number): boolean {
    if (this.segmentBase + dot > MAX_MEMORY_BYTES) return false
    this.highest = this.end
    this.address = this.segmentBase + dot
    return true
  }

  align(boundary: number): boolean {
    const excess = this.dot % boundary
    return excess === 0 || this.moveTo(this.dot + boundary - excess)
  }

  emit(byte: number, line: SourceLine, code: boolean): void {
    if (this.address >= MAX_MEMORY_BYTES) throw new LimitExceeded(IMAGE_TOO_LARGE)
    const index = this.address - this.origin
    if (index >= this.buffer.length) this.buffer = this.copy(2 * index)
    this.buffer[index] = byte
    this.attribute(this.address++, line, code)
  }

  /** Credits the bytes from `start` up to the current address to a line. */
  attribute(start: number, { file, line }: SourceLine, code: boolean): void {
    const last = this.lastSpan
    if (last?.end === start && last.line === line && last.code === code && last.file === file) {
      last.end = this.address
    } else if (start < this.address && this.keepsSpans) {
      this.lastSpan = { start, end: this.address, file, line, code }
      this.spans.push(this.lastSpan)
    }
  }

  lastByte(): number | undefined {
    return this.buffer[this.address - this.origin - 1]
  }

  bytes(): Uint8Array {
    return this.copy(this.end - this.origin)
  }

  private copy(length: number): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(length)
    bytes.set(this.buffer.subarray(0, length))
    return bytes
  }
}
