import { z } from 'zod'
import { evaluate } from '../../debugger/expression/evaluate'
import { parseExpression } from '../../debugger/expression/parser'
import { numberOf } from '../../debugger/expression/values'
import { stackLabels } from '../../debugger/stack-labels'
import { expressionSchema, processSchema } from '../../debugger/stop-points'
import { memoryIn, type Thread } from '../../debugger/thread'
import { BP, SP, WORD_ADDRESS_MASK, WORD_BYTES } from '../../isa/architecture'
import { hex } from '../../source/format'
import { requireFrame, threadOf, word } from '../debugging/context'
import { command, view } from '../../rpc/operation'
import type { Session } from '../session'
import { labelAt, momentOf } from './labels'
import { MAX_ROWS } from './limits'
import { inKernel } from '../../machine/contract'

export const rowsSchema = z.int().min(1).max(MAX_ROWS)

/** A virtual address of a process or, without one, a physical address. */
const placeSchema = z.object({ address: word, process: processSchema.optional() })
export type MemoryPlace = z.infer<typeof placeSchema>

export interface MemoryWord {
  address: number
  /** Both are absent where there is no memory. */
  physical?: number
  value?: number
  label?: string
  /** Its part in a stack frame, such as `oldLP`, under `.options annotate`. */
  stackLabel?: string
  /** The registers that point here. */
  pointers: string[]
}

export interface MemoryView {
  moment: string
  /** Of the first word. */
  place: MemoryPlace
  words: MemoryWord[]
}

/** How many rows are left below SP when the view follows the stack, which grows towards them. */
const ROWS_PAST_STACK = 3

function stackPlace(session: Session, rows: number): MemoryPlace {
  const { machine } = session.require()
  const virtual = machine.config.mmu !== 'none' && !inKernel(machine) && machine.process >= 0
  const top = machine.register(SP) & WORD_ADDRESS_MASK
  const address = Math.max(0, top - WORD_BYTES * Math.max(0, rows - ROWS_PAST_STACK))
  return { address, process: virtual ? machine.process : undefined }
}

function pointersOf(thread: Thread | undefined): [string, number | undefined][] {
  if (!thread) return []
  const { pc, registers, memory } = thread
  return Object.entries({ PC: pc, BP: registers[BP], SP: registers[SP] })
    .filter(([name, address]) => name === 'PC' || address !== 0)
    .map(([name, address]) => [name, memory.physical(address & WORD_ADDRESS_MASK)])
}

function wordsAt(session: Session, place: MemoryPlace, rows: number): MemoryWord[] {
  const { machine, program } = session.require()
  const thread = threadOf(session, { process: place.process })
  const space = place.process === undefined ? undefined : machine.spaceOf(place.process)
  const memory = (place.process !== undefined && thread?.memory) || memoryIn(machine, space)
  const pointers = pointersOf(thread)
  const onStack = thread && machine.config.annotate ? stackLabels(thread) : undefined
  return Array.from({ length: rows }, (_, row) => {
    const address = (place.address + row * WORD_BYTES) & WORD_ADDRESS_MASK
    const physical = memory.physical(address)
    if (physical === undefined) return { address, pointers: [] }
    return {
      address,
      physical,
      value: memory.readWord(address),
      label: labelAt(program.debug, physical),
      stackLabel: onStack?.get(physical),
      pointers: pointers.filter(([, target]) => target === physical).map(([name]) => name),
    }
  })
}

export const memoryViews = {
  memory: view(
    z.object({ at: z.union([placeSchema, z.literal('stack')]), rows: rowsSchema }),
    (session: Session, { at, rows }): MemoryView | undefined => {
      if (!session.loaded) return undefined
      const place = at === 'stack' ? stackPlace(session, rows) : at
      const moment = momentOf(session.generation, session.loaded)
      return { moment, place, words: wordsAt(session, place, rows) }
    },
  ),
}

export const memoryCommands = {
  /**
   * Where an expression leads: to a variable itself, and to what a register or a number addresses.
   * The place is in the space that was asked for, unless it names something of the kernel's.
   */
  locate: command(
    z.object({ expression: expressionSchema, process: processSchema.optional() }),
    (session: Session, { expression, process }): MemoryPlace => {
      const frame = requireFrame(session, { process })
      const value = evaluate(parseExpression(expression), frame)
      const address = (value.address ?? numberOf(value)) & WORD_ADDRESS_MASK
      const isPlainNumber = !/\b[A-Za-z_]/.test(expression)
      const { memory } = value.world
      if (isPlainNumber || (process !== undefined && memory === frame.thread.memory)) {
        return { address, process }
      }
      const physical = memory.physical(address)
      if (physical === undefined) throw new Error(`There is no memory at ${hex(address)}.`)
      return { address: physical }
    },
  ),
}
