import { watch } from 'vue'
import { pathOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { useProblems } from '../state/problems'

function mark(model: monaco.editor.ITextModel): void {
  const markers = useProblems()
    .all.filter(({ file }) => file === pathOf(model.uri))
    .map(({ severity, message, line, column, length }) => ({
      severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
      message,
      startLineNumber: line,
      startColumn: column,
      endLineNumber: line,
      endColumn: column + Math.max(1, length),
    }))
  monaco.editor.setModelMarkers(model, 'timeslice', markers)
}

/** Underlines each problem where it is. */
export function markProblems(): void {
  monaco.editor.onDidCreateModel(mark)
  watch(
    () => useProblems().all,
    () => monaco.editor.getModels().forEach(mark),
    { immediate: true },
  )
}
