/** The debugger's commands that begin by asking for something. */
import { MAX_EXPRESSION_LENGTH } from '@sim/debugger/stop-points'
import { parseExpression } from '@sim/debugger/expression/parser'
import { grouped, hex, messageOf } from '@sim/source/format'
import { readNumber, type NumberKind } from '@sim/source/read-number'
import { codeEditor } from '../editor/extensions'
import { useMachine } from '../state/machine'
import { emulator } from '../platform/emulator'
import { useLayout } from '../state/layout'
import { ask } from '../platform/questions'
import { useDebugger } from './store'

/** What was typed in a field that takes a number as the window prints it, or an expression. */
export function asExpression(text: string, kind: NumberKind): string {
  // `ADD` may be a name, which only the machine knows.
  const number = /^\s*[a-z]/i.test(text) ? undefined : readNumber(text, kind)
  if (number === undefined) return text.trim()
  return kind === 'address' && number === number >>> 0 ? hex(number, 4) : String(number)
}

export function expressionProblem(text: string): string | undefined {
  if (text.length > MAX_EXPRESSION_LENGTH) return `At most ${MAX_EXPRESSION_LENGTH} characters.`
  try {
    parseExpression(text)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

/** The selection, or else the word at the cursor. */
export function expressionInEditor(): string {
  const [model, selection] = [codeEditor.value?.getModel(), codeEditor.value?.getSelection()]
  if (!model || !selection) return ''
  const text =
    model.getValueInRange(selection) || model.getWordAtPosition(selection.getPosition())?.word
  return text && !expressionProblem(text) ? text.trim() : ''
}

async function askExpression(
  title: string,
  message: string,
  accept: string,
): Promise<string | undefined> {
  const problem = (text: string): string | undefined =>
    expressionProblem(asExpression(text, 'address'))
  const field = { label: 'Expression', initial: expressionInEditor(), problem }
  const answer = await ask({ title, message, accept, field })
  return answer && asExpression(answer, 'address')
}

export async function askWhoLastWrote(): Promise<void> {
  const message = 'A register, variable, label or address, such as R7, ProcTable[1].state or 0x1F0.'
  const expression = await askExpression('Who last wrote…', message, 'Go there')
  if (expression)
    await emulator.call('whoLastWrote', { expression, context: useDebugger().context })
}

export async function askForWatchpoint(): Promise<void> {
  const message = 'The machine stops after each write to this variable, label or address.'
  const expression = await askExpression('Add a watchpoint', message, 'Add')
  if (expression) await addWatchpoint(expression)
}

export async function addWatchpoint(
  expression: string,
  context = useDebugger().context,
): Promise<void> {
  await emulator.call('addWatchpoint', { expression, context })
  useLayout().choosePanel('breakpoints')
}

export async function askForCycle(): Promise<void> {
  const now = useMachine().status?.cycles ?? 0
  const answer = await ask({
    title: 'Go to a cycle',
    message: `This is cycle ${grouped(now)}. Give another, earlier or later, or a distance such as -500.`,
    accept: 'Go',
    field: {
      label: 'Cycle',
      problem: (text) =>
        cycleOf(text, now) === undefined ? 'Give a whole number of cycles.' : undefined,
    },
  })
  const cycle = answer === undefined ? undefined : cycleOf(answer, now)
  if (cycle !== undefined) await emulator.call('goToCycle', cycle)
}

function cycleOf(text: string, now: number): number | undefined {
  const number = readNumber(text.replace(/^\s*cycle/i, ''))
  if (number === undefined || !Number.isSafeInteger(number)) return undefined
  return /^\s*[-+−]/.test(text) ? Math.max(0, now + number) : number
}
