import type { monaco } from './monaco'

type Model = monaco.editor.ITextModel

/**
 * Makes the next edit of each model one step: undoing or redoing it in any of them does the same in
 * the others, unless they have been changed since.
 */
export function undoTogether(models: Model[]): void {
  const versions = new Map<Model, { before: number; after?: number }>()
  const isAt = (model: Model, side: 'before' | 'after'): boolean =>
    !model.isDisposed() && model.getAlternativeVersionId() === versions.get(model)?.[side]

  for (const model of models.length > 1 ? models : []) {
    const own: { before: number; after?: number } = { before: model.getAlternativeVersionId() }
    versions.set(model, own)
    model.onDidChangeContent(({ isUndoing, isRedoing }) => {
      own.after ??= model.getAlternativeVersionId()
      for (const other of models) {
        if (isUndoing && isAt(model, 'before') && isAt(other, 'after')) void other.undo()
        if (isRedoing && isAt(model, 'after') && isAt(other, 'before')) void other.redo()
      }
    })
  }
}
