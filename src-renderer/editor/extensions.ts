import type { editor } from 'monaco-editor/editor'
import { shallowRef, watch } from 'vue'

export type CodeEditor = editor.IStandaloneCodeEditor

/** The one code editor. It is created with the workspace, and lasts as long as the window. */
export const codeEditor = shallowRef<CodeEditor>()

/** Calls `attach` with the editor as soon as there is one, so before any key can reach it. */
export function extendEditor(attach: (editor: CodeEditor) => void): void {
  watch(codeEditor, (editor) => editor && attach(editor), { immediate: true, flush: 'sync' })
}
