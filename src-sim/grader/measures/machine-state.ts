/** What the machine holds at one moment. */
import { z } from 'zod'
import { REGISTER_COUNT, registerName, WORD_BYTES } from '../../isa/architecture'
import { consoleField, processField, symbolField } from '../format/fields'
import { textPrinted } from '../running/recording'
import { measureKind } from './measure-kind'
import { placeOf } from '../running/process-state'
import { inKernel } from '../../machine/contract'

const REGISTER_NAMES = Array.from({ length: REGISTER_COUNT }, (_, index) => registerName(index))

export const register = measureKind(
  z.strictObject({
    kind: z.literal('register').describe('A register.'),
    name: z.enum(['PC', ...REGISTER_NAMES]),
  }),
  ({ name }, _, { machine }) => ({
    value: name === 'PC' ? machine.pc : machine.register(REGISTER_NAMES.indexOf(name)),
    what: name,
    unit: 'hex',
  }),
)

export const word = measureKind(
  z.strictObject({
    kind: z.literal('word').describe('A word of memory.'),
    symbol: symbolField,
    /** In words from the symbol. */
    index: z.int().min(0).default(0),
    /** Whose symbol it is, if not the kernel's. */
    process: processField.optional(),
    hex: z.boolean().default(false),
  }),
  ({ symbol, index, process, hex }, { layout }, { machine }) => {
    const address = placeOf(layout, machine, symbol, process)
    const value = address === undefined ? undefined : machine.readWord(address + index * WORD_BYTES)
    if (value === undefined) return { value, what: `there is no global \`${symbol}\`` }
    const what = index === 0 ? `\`${symbol}\`` : `word ${index} of \`${symbol}\``
    return hex ? { value, what, unit: 'hex' } : { value: value | 0, what }
  },
)

export const process = measureKind(
  z.strictObject({ kind: z.literal('process').describe('The running process.') }),
  (_, { layout }, { turns }) => {
    const turn = turns.at(-1)
    if (!turn) return { value: undefined, what: 'no process has run' }
    return { value: layout.nameOf(turn.process), what: 'the running process' }
  },
)

export const mode = measureKind(
  z.strictObject({ kind: z.literal('mode').describe('user or kernel.') }),
  (_, __, { machine }) => ({
    value: inKernel(machine) ? 'kernel' : 'user',
    what: 'the mode',
  }),
)

export const routine = measureKind(
  z.strictObject({
    kind: z.literal('routine').describe('The function or label that the kernel is in.'),
  }),
  (_, { layout }, { machine }) => {
    const value = inKernel(machine) ? layout.routineAt(machine.pc) : undefined
    return {
      value,
      what: value ? "the kernel's routine" : 'the machine is in no routine of the kernel',
    }
  },
)

export const text = measureKind(
  z.strictObject({
    kind: z.literal('text').describe('What a console shows.'),
    console: consoleField.default(0),
  }),
  ({ console }, _, recording) => ({
    value: textPrinted(recording, console).trim(),
    what: `the text on console ${console}`,
  }),
)

export const cycle = measureKind(
  z.strictObject({ kind: z.literal('cycle').describe('The cycle.') }),
  (_, __, { machine }) => ({
    value: machine.cycles,
    what: 'the cycle',
  }),
)
