import { detectCommentStyle } from '@sim/assembler/comment-style'
import type { SourceLocation } from '@sim/source/diagnostic'
import { effectScope, watch } from 'vue'
import { useProject } from '../state/project'
import { isReadOnly, languageOf, textOf } from '../state/documents'
import { monaco } from './monaco'

const SCHEME = 'timeslice'

export const PLAIN_BRACKETS = {
  bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
}

export function uriOf(path: string): monaco.Uri {
  return monaco.Uri.from({ scheme: SCHEME, path: `/${path}` })
}

export function isDocument(model: monaco.editor.ITextModel): boolean {
  return model.uri.scheme === SCHEME
}

export function rangeOf({ line, column, length }: SourceLocation): monaco.Range {
  return new monaco.Range(line, column, line, column + length)
}

export function pathOf(uri: monaco.Uri): string {
  return uri.path.slice(1)
}

/** The Monaco model of a document, made on first use. It then follows the document both ways. */
export function modelOf(path: string): monaco.editor.ITextModel | undefined {
  const text = textOf(path)
  if (text === undefined) return undefined
  return monaco.editor.getModel(uriOf(path)) ?? createModel(path, text)
}

function createModel(path: string, text: string): monaco.editor.ITextModel {
  const project = useProject()
  const owner = project.current?.id
  const classic = languageOf(path) === 'uasm' && detectCommentStyle(text) === 'classic'
  const language = classic ? 'uasm-classic' : languageOf(path)
  const model = monaco.editor.createModel(text, language, uriOf(path))
  model.setEOL(monaco.editor.EndOfLineSequence.LF)
  model.updateOptions(PLAIN_BRACKETS)
  if (languageOf(path) === 'uasm') model.updateOptions({ tabSize: 8, indentSize: 8 })
  else model.detectIndentation(true, 2)
  model.onDidChangeContent(() => {
    if (!isReadOnly(path) && model.getValue() !== textOf(path)) project.edit(path, model.getValue())
  })
  // The model may outlive the component that first asked for it.
  const scope = effectScope(true)
  const follow = (next: string | undefined): void => {
    if (next !== undefined) return replaceText(model, next)
    scope.stop()
    model.dispose()
  }
  const current = (): string | undefined =>
    project.current?.id === owner ? textOf(path) : undefined
  scope.run(() => watch(current, follow, { flush: 'sync' }))
  return model
}

/** Replaces only the part that differs, so that undo, the cursor and breakpoints keep their places. */
function replaceText(model: monaco.editor.ITextModel, text: string): void {
  const old = model.getValue()
  if (old === text) return
  const shorter = Math.min(old.length, text.length)
  let head = 0
  while (head < shorter && old[head] === text[head]) head++
  let tail = 0
  while (tail < shorter - head && old[old.length - 1 - tail] === text[text.length - 1 - tail])
    tail++
  const range = monaco.Range.fromPositions(
    model.getPositionAt(head),
    model.getPositionAt(old.length - tail),
  )
  model.pushStackElement()
  model.pushEditOperations([], [{ range, text: text.slice(head, text.length - tail) }], () => null)
  model.pushStackElement()
}
