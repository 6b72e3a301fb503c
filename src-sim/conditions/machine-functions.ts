/** The functions that need only a machine and its observer, and no record of the run. */
import { ExpressionError } from '../debugger/expression/parser'
import { readBytes } from '../debugger/expression/values'
import { WORD_BYTES } from '../isa/architecture'
import { inKernel } from '../machine/contract'
import { NONE } from '../processes/records'
import { ENDED } from '../processes/waits'
import { counted, hex } from '../source/format'
import { processFrame } from './frames'
import { defineFunction, type ConditionFunction, type FunctionTable, type State } from './functions'

/** What `forEach` and the quantifiers range over: every process but the idle one, started or not. */
export function processesOf({ machine, layout }: State): number[] {
  const further = machine.processes.roster.processes
    .filter(({ id, role }) => role === 'program' && !layout.programs[id])
    .map(({ id }) => id)
  return [...layout.programs.keys(), ...further.sort((a, b) => a - b)]
}

/** Empty while it is ready, as it is before it starts. */
function waitsFor({ machine }: State, process: number): string {
  return machine.processes.roster.process(process)?.waitsFor ?? ''
}

/** Matching this many of a pattern's instructions against a character costs about one step. */
const MATCHES_PER_STEP = 32

const functions: Record<string, ConditionFunction<State>> = {
  running: defineFunction('word', [], ({ machine }) => machine.process),
  idle: defineFunction('word', [], ({ machine }) => machine.processes.roster.idle),
  processes: defineFunction('word', [], (state) => processesOf(state).length),
  name: defineFunction('text', ['number'], ({ layout, machine }, process) =>
    process === NONE || process <= layout.idle
      ? layout.nameOf(process)
      : (machine.processes.roster.names().get(process) ?? layout.nameOf(process)),
  ),
  console: defineFunction(
    'word',
    ['process'],
    ({ layout }, process) => layout.unitOf(process).console ?? 0,
  ),
  entry: defineFunction('word', ['process'], ({ machine }, process) =>
    machine.processes.roster.entryOf(process),
  ),
  ready: defineFunction('truth', ['process'], (state, process) => waitsFor(state, process) === ''),
  blocked: defineFunction(
    'truth',
    ['process'],
    (state, process) => !['', ENDED].includes(waitsFor(state, process)),
  ),
  ended: defineFunction(
    'truth',
    ['process'],
    (state, process) => waitsFor(state, process) === ENDED,
  ),
  physical: defineFunction(
    'word',
    ['process', 'number'],
    (state, process, address) =>
      processFrame(state, process).thread.memory.physical(address) ?? NONE,
  ),
  word_at: defineFunction('word', ['process', 'number'], (state, process, address) =>
    readBytes(processFrame(state, process).thread.memory, address, WORD_BYTES),
  ),

  cycle: defineFunction('count', [], ({ machine }) => machine.cycles),
  missed_ticks: defineFunction('count', [], ({ machine }) => machine.accounts().missedTicks),
  mode: defineFunction('text', [], ({ machine }) => (inKernel(machine) ? 'kernel' : 'user')),
  routine: defineFunction(
    'text',
    [],
    ({ layout, machine }) => (inKernel(machine) && layout.routineAt(machine.pc)) || '',
  ),

  text: defineFunction('text', ['number'], ({ machine, budget }, console) => {
    if (!Number.isInteger(console) || console < 0 || console >= machine.config.consoles)
      throw new ExpressionError(`This machine has no console ${console}.`)
    const { text } = machine.console(console)
    budget.spend(text.length / MATCHES_PER_STEP)
    return text
  }),
  matches: defineFunction('truth', ['text', 'pattern'], ({ budget }, text, pattern) => {
    budget.spend((pattern.programSize() * text.length) / MATCHES_PER_STEP)
    return pattern.test(text)
  }),
  length: defineFunction('count', ['text'], (_, text) => text.length),
  counted: defineFunction('text', ['number', 'text'], (_, count, noun) => counted(count, noun)),
  hex: defineFunction('text', ['number'], (_, number) => hex(number)),

  abs: defineFunction('number', ['number'], (_, number) => Math.abs(number)),
  min: defineFunction('number', ['number', 'number'], (_, a, b) => Math.min(a, b)),
  max: defineFunction('number', ['number', 'number'], (_, a, b) => Math.max(a, b)),
}

export const MACHINE_FUNCTIONS: FunctionTable<State> = new Map(Object.entries(functions))
