/** The debugger's items in the editor's context menu. They act on the selection or the word. */
import { runCommand } from '../platform/run-command'
import type { CodeEditor } from '../editor/extensions'
import { useLayout } from '../state/layout'
import { expressionInEditor } from './questions'
import { useDebugger } from './store'

export function attachEditorActions(editor: CodeEditor): void {
  const actions = {
    'Run to Cursor': () => runCommand('debug.runToCursor'),
    'Conditional Breakpoint…': () => runCommand('debug.editBreakpoint'),
    'Add to Watches': (): void => {
      useDebugger().addWatch(expressionInEditor())
      useLayout().showPanel('debug')
    },
    'Add Watchpoint…': () => runCommand('debug.addWatchpoint'),
    'Who Last Wrote…': () => runCommand('debug.whoLastWrote'),
  }
  for (const [order, [label, run]] of Object.entries(actions).entries()) {
    const id = `timeslice.debug.${order}`
    editor.addAction({ id, label, run, contextMenuGroupId: '2_debug', contextMenuOrder: order })
  }
}
