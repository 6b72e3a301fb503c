/** The debugger's commands that begin by asking for something. */
import { MAX_EXPRESSION_LENGTH } from '@sim/debugger/stop-points'
import { parseExpression } from '@sim/debugger/expression/parser'
import { grouped, messageOf } from '@sim/source/format'
import { codeEditor } from '../editor/extensions'
import { useMachine } from '../state/machine'
import { emulator } from '../platform/emulator'
import { useLayout } from '../state/layout'
import { ask } from '../platform/questions'
import { useDebugger } from './store'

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
  const field = { label: 'Expression', initial: expressionInEditor(), problem: expressionProblem }
  return (await ask({ title, message, accept, field }))?.trim()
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

export async function addWatchpoint(expression: string): Promise<void> {
  await emulator.call('addWatchpoint', { expression, context: useDebugger().context })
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
  const digits = text.replace(/[\s,_]/g, '')
  if (!/^[+-]?\d{1,15}$/.test(digits)) return undefined
  return /^[+-]/.test(digits) ? Math.max(0, now + Number(digits)) : Number(digits)
}
