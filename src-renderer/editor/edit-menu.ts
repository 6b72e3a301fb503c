/** The Edit menu, for whatever has the keyboard's focus. Cut, Copy and Paste need no help. */
import type { EditAction } from '@sim/host/values'
import { monaco } from './monaco'
import { desktop } from '../platform/desktop'

const EDITOR_COMMANDS = { undo: 'undo', redo: 'redo', selectAll: 'editor.action.selectAll' }

function edit(action: EditAction): void {
  const editor = monaco.editor.getEditors().find((candidate) => candidate.hasTextFocus())
  if (editor) return editor.trigger('menu', EDITOR_COMMANDS[action], undefined)
  // A component that keeps a selection of its own, as a terminal does, cancels this event.
  const offer = new Event('select-all', { bubbles: true, cancelable: true })
  if (action === 'selectAll' && !document.activeElement?.dispatchEvent(offer)) return
  document.execCommand(action)
}

export function serveEditMenu(): void {
  desktop.on('menu.edit', ({ action }) => edit(action))
  // Monaco's own Paste would ask for the permission to read the clipboard, and we grant none.
  monaco.editor.registerCommand('editor.action.clipboardPasteAction', () =>
    desktop.invoke('app.paste'),
  )
}
