/** While the machine is paused, pointing at a variable or a register shows its value. */
import { MAX_EXPRESSION_LENGTH } from '@sim/debugger/stop-points'
import { pathOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { asBuilt } from '../state/source-lines'
import { useMachine } from '../state/machine'
import { emulator } from '../platform/emulator'
import { useDebugger } from './store'

/** What leads up to a member's name, such as `ProcTable[Cur].`, and the name. */
const ACCESS_PATH = /(?:[A-Za-z_]\w*(?:\[[^[\]]*\])*(?:\.|->))*[A-Za-z_$@][\w$@]*$/

export function provideValueHover(): void {
  monaco.languages.registerHoverProvider(['c', 'uasm', 'uasm-classic'], { provideHover })
}

async function provideHover(
  model: monaco.editor.ITextModel,
  position: monaco.Position,
): Promise<monaco.languages.Hover | undefined> {
  const { lineNumber } = position
  const end = model.getWordAtPosition(position)?.endColumn
  const at = asBuilt({ file: pathOf(model.uri), line: lineNumber })
  if (!useMachine().followable || !end || !at) return undefined
  const before = model.getLineContent(lineNumber).slice(0, end - 1)
  const expression = ACCESS_PATH.exec(before.slice(-MAX_EXPRESSION_LENGTH))?.[0]
  if (!expression) return undefined
  const { context, hexadecimal } = useDebugger()
  const text = await emulator.call('valueInSource', { expression, at, context, hexadecimal })
  if (text === undefined) return undefined
  // Indented, it is one line of code to Markdown, whatever a string in the machine holds.
  const value = `    ${expression} = ${text.replace(/[\r\n]/g, ' ')}`
  const range = new monaco.Range(lineNumber, end - expression.length, lineNumber, end)
  return { range, contents: [{ value }] }
}
