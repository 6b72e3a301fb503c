/** References, rename, folding and formatting, as the analysis worker finds them. */
import type { Reference, TextEdit } from '@sim/language/contract'
import { counted } from '@sim/source/format'
import { modelOf, pathOf, rangeOf, uriOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { undoTogether } from '../editor/undo-together'
import { analysis } from '../platform/analysis'
import { notify } from '../platform/notices'
import { useProject } from '../state/project'
import { aboutModel, aboutPosition, SOURCE_LANGUAGES } from './question'

const { languages } = monaco

function referencesAt(
  model: monaco.editor.ITextModel,
  position: monaco.Position,
): Promise<Reference[]> {
  return analysis().call('references', aboutPosition(model, position))
}

const references: monaco.languages.ReferenceProvider = {
  async provideReferences(model, position) {
    return (await referencesAt(model, position)).flatMap((at) => {
      const uri = modelOf(at.file)?.uri
      return uri ? [{ uri, range: rangeOf(at) }] : []
    })
  },
}

const highlights: monaco.languages.DocumentHighlightProvider = {
  async provideDocumentHighlights(model, position) {
    const { Read, Write } = languages.DocumentHighlightKind
    return (await referencesAt(model, position))
      .filter(({ file }) => file === pathOf(model.uri))
      .map((at) => ({ range: rangeOf(at), kind: at.declares ? Write : Read }))
  },
}

function monacoEdit(edit: TextEdit): monaco.languages.TextEdit {
  return { range: rangeOf(edit), text: edit.text }
}

const renames: monaco.languages.RenameProvider = {
  async resolveRenameLocation(model, position) {
    const target = await analysis().call('renameTarget', aboutPosition(model, position))
    if (!('refusal' in target)) return { range: rangeOf(target.at), text: target.name }
    return { range: monaco.Range.fromPositions(position), text: '', rejectReason: target.refusal }
  },
  async provideRenameEdits(model, position, newName, cancellation) {
    const { files } = useProject()
    const answer = await analysis().call('rename', { ...aboutPosition(model, position), newName })
    if (cancellation.isCancellationRequested || files !== useProject().files) {
      notify('Nothing was renamed, because the text or the cursor moved meanwhile.', 'warning')
      return undefined
    }
    // Outside VS Code, Monaco would write a refusal only to the developer's console.
    if ('refusal' in answer) return void notify(`Not renamed. ${answer.refusal}`, 'warning')
    const models = [...new Set(answer.flatMap(({ file }) => modelOf(file) ?? []))]
    undoTogether(models)
    if (models.length > 1)
      notify(`Renamed in ${counted(answer.length, 'place')}, in ${counted(models.length, 'file')}.`)
    const edits = answer.map((edit) => ({
      resource: uriOf(edit.file),
      textEdit: monacoEdit(edit),
      versionId: undefined,
    }))
    return { edits }
  },
}

const folds: monaco.languages.FoldingRangeProvider = {
  async provideFoldingRanges(model) {
    return (await analysis().call('folds', aboutModel(model))).map(
      ({ startLine, endLine, kind }) => ({
        start: startLine,
        end: endLine,
        kind: kind && languages.FoldingRangeKind.Comment,
      }),
    )
  },
}

/** Monaco formats a whole file through this too. */
const formatting: monaco.languages.DocumentRangeFormattingEditProvider = {
  async provideDocumentRangeFormattingEdits(model, { startLineNumber, endLineNumber }) {
    const answer = await analysis().call('format', aboutModel(model))
    if ('refusal' in answer) return void notify(answer.refusal, 'warning')
    return answer
      .filter(({ line }) => startLineNumber <= line && line <= endLineNumber)
      .map(monacoEdit)
  },
}

export function provideRefactoring(): void {
  languages.registerReferenceProvider(SOURCE_LANGUAGES, references)
  languages.registerDocumentHighlightProvider(SOURCE_LANGUAGES, highlights)
  languages.registerRenameProvider(SOURCE_LANGUAGES, renames)
  languages.registerFoldingRangeProvider(SOURCE_LANGUAGES, folds)
  languages.registerDocumentRangeFormattingEditProvider([...SOURCE_LANGUAGES, 'json'], formatting)
}
