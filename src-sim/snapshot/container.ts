/** The outside of a `.tsnap` file: a checksummed header and compressed sections. See docs/snapshots.md. */
import { sha256 } from '@noble/hashes/sha2.js'
import { Deflate, Inflate } from 'fflate'
import type { Task } from '../machine/task'
import { MAX_MEMORY_BYTES } from '../isa/architecture'
import { grouped } from '../source/format'
import { countValues } from './bounded-json'
import { MAX_SNAPSHOT_BYTES } from './size-limit'

export const SNAPSHOT_VERSION = 2
const MIB = 1 << 20

/** The sections in file order, with the most that each may hold once inflated. */
const SECTION_LIMITS = {
  state: 32 * MIB,
  program: 64 * MIB,
  image: MAX_MEMORY_BYTES,
  memory: MAX_MEMORY_BYTES,
  charts: 32 * MIB,
}
export type SectionName = keyof typeof SECTION_LIMITS
const SECTIONS = Object.keys(SECTION_LIMITS) as SectionName[]
/** Parsing takes memory by the number of values, which bytes alone do not bound well enough. */
const JSON_VALUE_LIMITS: Partial<Record<SectionName, number>> = { state: 1e6, program: 4e6 }

/** As in PNG, the high byte and the line end show up a transfer that treated the file as text. */
const MAGIC = [0x89, ...new TextEncoder().encode('TSNAP\r\n')]
const VERSION_AT = MAGIC.length
const CHECKSUM_AT = VERSION_AT + 4
const TABLE_AT = CHECKSUM_AT + 32
const TABLE_ENTRY_BYTES = 8
const HEADER_BYTES = TABLE_AT + SECTIONS.length * TABLE_ENTRY_BYTES
/** DEFLATE expands at most about 1,000 times, so one piece can overshoot by only 4 MB. */
const INFLATE_PIECE_BYTES = 4096
/** About a millisecond's work. */
const WRITE_PIECE_BYTES = 16_384

export type Refusal =
  'foreign' | 'newer' | 'oversized' | 'truncated' | 'altered' | 'inflating' | 'malformed'

export class SnapshotError extends Error {
  constructor(
    readonly refusal: Refusal,
    message: string,
  ) {
    super(message)
  }
}

export interface PackedSection {
  size: number
  deflated: Uint8Array
}

export function* packSection(name: SectionName, bytes: Uint8Array): Task<PackedSection> {
  if (bytes.length > SECTION_LIMITS[name] || holdsTooManyValues(name, bytes)) throw tooLargeToSave()
  const pieces: Uint8Array[] = []
  const stream = new Deflate({ level: 3 }, (piece) => pieces.push(piece))
  for (let start = 0; start < bytes.length; start += WRITE_PIECE_BYTES) {
    stream.push(bytes.subarray(start, start + WRITE_PIECE_BYTES))
    yield
  }
  stream.push(new Uint8Array(), true)
  return { size: bytes.length, deflated: concatenate(pieces) }
}

function concatenate(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0))
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0)
  return whole
}

function tooLargeToSave(): SnapshotError {
  return new SnapshotError('oversized', 'This machine is too large to save as a snapshot.')
}

function holdsTooManyValues(name: SectionName, bytes: Uint8Array): boolean {
  const limit = JSON_VALUE_LIMITS[name] ?? Infinity
  return bytes.length > limit && countValues(bytes) > limit
}

export function* writeContainer(sections: Record<SectionName, PackedSection>): Task<Uint8Array> {
  const total = SECTIONS.reduce((sum, name) => sum + sections[name].deflated.length, HEADER_BYTES)
  if (total > MAX_SNAPSHOT_BYTES) throw tooLargeToSave()
  const file = new Uint8Array(total)
  const fields = new DataView(file.buffer)
  file.set(MAGIC)
  fields.setUint32(VERSION_AT, SNAPSHOT_VERSION, true)
  let offset = HEADER_BYTES
  for (const [index, name] of SECTIONS.entries()) {
    const { size, deflated } = sections[name]
    fields.setUint32(TABLE_AT + index * TABLE_ENTRY_BYTES, deflated.length, true)
    fields.setUint32(TABLE_AT + index * TABLE_ENTRY_BYTES + 4, size, true)
    file.set(deflated, offset)
    offset += deflated.length
  }
  const checksum = sha256.create()
  for (let start = TABLE_AT; start < total; start += WRITE_PIECE_BYTES) {
    checksum.update(file.subarray(start, start + WRITE_PIECE_BYTES))
    yield
  }
  file.set(checksum.digest(), CHECKSUM_AT)
  return file
}

/** Of a file that `readContainer` has accepted. */
export function versionOf(file: Uint8Array): number {
  return new DataView(file.buffer, file.byteOffset).getUint32(VERSION_AT, true)
}

/** Messages continue a sentence that begins with the file's name. */
export function readContainer(file: Uint8Array): Record<SectionName, Uint8Array> {
  const table = readHeader(file)
  const checksum = sha256(file.subarray(TABLE_AT))
  if (checksum.some((byte, index) => file[CHECKSUM_AT + index] !== byte)) {
    throw new SnapshotError('altered', 'was altered or damaged: its checksum does not match.')
  }
  const sections = {} as Record<SectionName, Uint8Array>
  let offset = HEADER_BYTES
  for (const { name, stored, size } of table) {
    sections[name] = inflate(name, file.subarray(offset, offset + stored), size)
    if (holdsTooManyValues(name, sections[name])) {
      throw new SnapshotError('oversized', `is too large: its ${name} section has too many values.`)
    }
    offset += stored
  }
  return sections
}

function readHeader(file: Uint8Array): { name: SectionName; stored: number; size: number }[] {
  if (file.length === 0) throw new SnapshotError('foreign', 'is empty, so it is not a snapshot.')
  if (MAGIC.some((byte, index) => index < file.length && file[index] !== byte)) {
    throw new SnapshotError('foreign', 'is not a Timeslice snapshot.')
  }
  if (file.length > MAX_SNAPSHOT_BYTES) {
    const limit = MAX_SNAPSHOT_BYTES / MIB
    throw new SnapshotError('oversized', `is too large: a snapshot is at most ${limit} MiB.`)
  }
  const fields = new DataView(file.buffer, file.byteOffset, file.length)
  if (file.length >= CHECKSUM_AT) checkVersion(fields.getUint32(VERSION_AT, true))
  if (file.length < HEADER_BYTES) {
    throw new SnapshotError('truncated', 'is truncated: it ends inside its header.')
  }
  const table = SECTIONS.map((name, index) => ({
    name,
    stored: fields.getUint32(TABLE_AT + index * TABLE_ENTRY_BYTES, true),
    size: fields.getUint32(TABLE_AT + index * TABLE_ENTRY_BYTES + 4, true),
  }))
  const expected = table.reduce((sum, { stored }) => sum + stored, HEADER_BYTES)
  const lengths = `it has ${grouped(file.length)} bytes and should have ${grouped(expected)}.`
  if (file.length < expected) throw new SnapshotError('truncated', `is truncated: ${lengths}`)
  if (file.length > expected) throw new SnapshotError('altered', `was altered: ${lengths}`)
  for (const { name, size } of table) {
    if (size <= SECTION_LIMITS[name]) continue
    const limit = `${SECTION_LIMITS[name] / MIB} MiB`
    throw new SnapshotError('oversized', `is too large: its ${name} section is over ${limit}.`)
  }
  return table
}

function checkVersion(version: number): void {
  if (version === 0) throw new SnapshotError('altered', 'was altered: there is no version 0.')
  if (version <= SNAPSHOT_VERSION) return
  throw new SnapshotError(
    'newer',
    `was saved by a newer Timeslice: it has format version ${version}, and this one reads up to ` +
      `version ${SNAPSHOT_VERSION}. Update Timeslice to open it.`,
  )
}

function inflate(name: SectionName, deflated: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size)
  let filled = 0
  const stream = new Inflate((piece) => {
    if (filled + piece.length > size) {
      const problem = `its ${name} section inflates past the ${grouped(size)} bytes it declares.`
      throw new SnapshotError('inflating', `is not safe to open: ${problem}`)
    }
    bytes.set(piece, filled)
    filled += piece.length
  })
  const damaged = new SnapshotError('malformed', `is damaged: its ${name} section is unreadable.`)
  try {
    for (let start = 0; start < deflated.length; start += INFLATE_PIECE_BYTES) {
      const end = start + INFLATE_PIECE_BYTES
      stream.push(deflated.subarray(start, end), end >= deflated.length)
    }
  } catch (error) {
    throw error instanceof SnapshotError ? error : damaged
  }
  if (filled < size) throw damaged
  return bytes
}
