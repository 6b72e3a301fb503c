import type { editor } from 'monaco-editor/editor'
import { computed, shallowReactive } from 'vue'
import { useEditor } from './store'

export type CodeEditor = editor.IStandaloneCodeEditor

/** By group. Each is made when it is first needed, and lasts as long as the window. */
const editors = shallowReactive<CodeEditor[]>([])
const extensions: ((editor: CodeEditor) => void)[] = []

/** The editor that commands act on. */
export const codeEditor = computed(() => editors.at(useEditor().focused))

/** Calls `attach` with each editor as soon as it is there, so before any key can reach it. */
export function extendEditor(attach: (editor: CodeEditor) => void): void {
  extensions.push(attach)
  editors.forEach((editor) => attach(editor))
}

export function addEditor(group: number, editor: CodeEditor): void {
  editors[group] = editor
  for (const attach of extensions) attach(editor)
}
