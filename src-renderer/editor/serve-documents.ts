/** What every Monaco editor needs to know of our documents, those inside a peek too. */
import { isOutsidePath, LIBRARY_PREFIX } from '@sim/source/files'
import { nextTick } from 'vue'
import { fileOf, isReadOnly } from '../state/documents'
import { isDocument, pathOf } from './models'
import { monaco } from './monaco'
import { useEditor } from './store'

function whyReadOnly(path: string): string {
  if (path.startsWith(LIBRARY_PREFIX))
    return 'This is a library file. Project Settings can copy a kernel file into your project.'
  if (isOutsidePath(path)) return 'This file is outside the project’s folder.'
  if (fileOf(path) === path) return 'The build writes this file. Change its source instead.'
  return 'This is the loaded machine’s copy. Your own files are under Files.'
}

export function serveDocuments(): void {
  monaco.editor.onDidCreateEditor((editor) =>
    editor.onDidChangeModel(() => {
      const model = editor.getModel()
      if (!model || !isDocument(model)) return
      const path = pathOf(model.uri)
      editor.updateOptions({
        readOnly: isReadOnly(path),
        readOnlyMessage: { value: whyReadOnly(path) },
      })
    }),
  )
  monaco.editor.registerEditorOpener({
    async openCodeEditor(_, uri, at) {
      const start = at && 'startLineNumber' in at ? monaco.Range.getStartPosition(at) : at
      useEditor().reveal({ file: pathOf(uri), line: start?.lineNumber ?? 1, column: start?.column })
      await nextTick()
      return true
    },
  })
}
