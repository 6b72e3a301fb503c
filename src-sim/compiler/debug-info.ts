/**
 * What the compiler tells debuggers about C code. All of it is plain JSON.
 *
 * `Place` is how code and static data are located. The compiler gives an AssemblyPlace; the linker
 * turns each into a number, the address that the unit's own code sees (no supervisor bit).
 */
import type { SourceLine } from '../source/diagnostic'

/** The address of the first byte emitted at or after a line of generated assembly. */
export type AssemblyPlace = SourceLine

/** An index into the unit's `types`. */
export type TypeId = number

export interface Member {
  /** Empty for an anonymous struct or union. */
  name: string
  type: TypeId
  /** In bytes from the start of the struct. */
  offset: number
  /** For a bit-field: its place within the `type`-sized unit at `offset`, from bit 0. */
  bits?: { shift: number; width: number }
}

/** `name` is the type as C would write it, such as `struct PCB *`. */
export type DebugType = { name: string; size: number } & (
  | { kind: 'void' | 'function' }
  | { kind: 'integer'; signed: boolean; character: boolean }
  | { kind: 'floating' }
  | { kind: 'enum'; values: { name: string; value: number }[] }
  | { kind: 'pointer'; target: TypeId }
  /**
   * A variable-length array's length is in the frame, `lengthAt` bytes from BP. A variable whose
   * size depends on such a length holds the address of its elements.
   */
  | { kind: 'array'; element: TypeId; length: number; lengthAt?: number }
  | { kind: 'struct' | 'union'; members: Member[] }
)

export type Storage<Place = number> =
  | { kind: 'static'; address: Place }
  | { kind: 'frame'; /** In bytes from BP. */ offset: number }
  | { kind: 'register'; register: number }

export interface DebugVariable<Place = number> {
  name: string
  type: TypeId
  storage: Storage<Place>
  declared: SourceLine
  /** The code in which a local is in scope; absent for globals and parameters. */
  scope?: { start: Place; end: Place }
}

export interface DebugFunction<Place = number> {
  name: string
  declared: SourceLine
  /** Its first instruction. */
  start: Place
  /** The first instruction after the prologue: from here the frame and variables are valid. */
  body: Place
  /** The first instruction of its one epilogue. */
  epilogue: Place
  /** Just past its last instruction. */
  end: Place
  /** Where the prologue put the caller's registers, in bytes from BP. LP is at -8 and BP at -4. */
  savedRegisters: { register: number; offset: number }[]
  parameters: DebugVariable<Place>[]
  locals: DebugVariable<Place>[]
}

export interface CDebugInfo<Place = number> {
  types: DebugType[]
  globals: DebugVariable<Place>[]
  functions: DebugFunction<Place>[]
}
