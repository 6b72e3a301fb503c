/**
 * The part of a machine that translated code also reaches lies in one buffer, so that both engines
 * work on the same bytes: the registers, the PC, physical memory, and a byte of marks for each word.
 */
import { REGISTER_COUNT, WORD_BYTES } from '../isa/architecture'

/** Why a word of memory needs more than a plain fetch or store. */
export const Mark = {
  protected: 1,
  writeTrap: 2,
  /** The translator has made code from this word. */
  code: 4,
  /** The translator has cached this page map entry. */
  pageEntry: 8,
  breakpoint: 16,
  /** Translated code can be entered here. */
  entry: 32,
  /** Its page has not been written since the page's version was read. */
  unwritten: 64,
  /** The monitor is told of stores to it. */
  guard: 128,
} as const

/** The marks that a store must heed. */
export const STORE_MARKS =
  Mark.protected | Mark.writeTrap | Mark.code | Mark.pageEntry | Mark.unwritten | Mark.guard

/** Byte offsets in the buffer. */
export const REGISTERS_OFFSET = 0
export const PC_OFFSET = REGISTER_COUNT * WORD_BYTES
export const MEMORY_OFFSET = 4096

export function marksOffset(memoryBytes: number): number {
  return MEMORY_OFFSET + memoryBytes
}

export function storageBytes(memoryBytes: number): number {
  return marksOffset(memoryBytes) + memoryBytes / WORD_BYTES
}
