import type { editor } from 'monaco-editor/editor'
import { shallowRef, watch } from 'vue'
import { settled } from '../platform/start'

export type CodeEditor = editor.IStandaloneCodeEditor

/** The one code editor. It is created with the workspace, and lasts as long as the window. */
export const codeEditor = shallowRef<CodeEditor>()

/**
 * Calls a module's `attach` with the editor once there is one. The module is loaded only after the
 * first screen has been drawn.
 */
export function extendEditor(load: () => Promise<{ attach(editor: CodeEditor): void }>): void {
  watch(codeEditor, async (editor) => editor && (await settled.then(load)).attach(editor), {
    immediate: true,
  })
}
