import { onMac } from '../platform/keys'
import { ask } from '../platform/questions'
import type { CodeEditor } from './extensions'
import { monaco } from './monaco'

async function goToLine(editor: CodeEditor): Promise<void> {
  const last = editor.getModel()?.getLineCount()
  if (!last) return
  const isLine = (text: string): boolean => /^\d+$/.test(text) && +text >= 1 && +text <= last
  const answer = await ask({
    title: 'Go to line',
    accept: 'Go',
    field: {
      label: 'Line',
      problem: (text) => (isLine(text) ? undefined : `Give a number from 1 to ${last}.`),
    },
  })
  if (!answer) return
  editor.setPosition({ lineNumber: Number(answer), column: 1 })
  editor.revealLineInCenter(Number(answer))
}

/** Monaco's own Go to Line would bring its whole quick-input framework along. */
export function attachGoToLine(editor: CodeEditor): void {
  const control = onMac ? monaco.KeyMod.WinCtrl : monaco.KeyMod.CtrlCmd
  editor.addAction({
    id: 'editor.action.gotoLine',
    label: 'Go to Line…',
    keybindings: [control | monaco.KeyCode.KeyG],
    run: () => goToLine(editor),
  })
}
