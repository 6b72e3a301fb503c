import type { Position } from '@sim/language/contract'
import { MANIFEST_FILE } from '@sim/project/manifest'
import type { ProjectSources } from '@sim/project/program'
import { isOutsidePath, LIBRARY_PREFIX } from '@sim/source/files'
import { pathOf } from '../editor/models'
import type { monaco } from '../editor/monaco'
import { isReadOnly } from '../state/documents'
import { useProject } from '../state/project'

export const SOURCE_LANGUAGES = ['uasm', 'uasm-classic', 'c']

interface Question {
  sources: ProjectSources
  file: string
}

/**
 * What the analysis needs to answer about a document. One that is not the project's or the
 * library's is read alone, so that it is never given the addresses of another build. Reactive.
 */
export function aboutDocument(file: string, text: string): Question {
  const { analysed: sources, isLabFolder } = useProject()
  const belongs = !isReadOnly(file) || file.startsWith(LIBRARY_PREFIX) || isOutsidePath(file)
  if (!belongs || !sources) return { file, sources: { entry: '', files: { [file]: text } } }
  // A lab's folder holds several projects.
  const nearest = `${file.split('/')[0]}/${MANIFEST_FILE}`
  const hasOwn = isLabFolder && Object.hasOwn(sources.files, nearest)
  return { file, sources: hasOwn ? { ...sources, entry: nearest } : sources }
}

export function aboutModel(model: monaco.editor.ITextModel): Question {
  return aboutDocument(pathOf(model.uri), model.getValue())
}

export function aboutPosition(
  model: monaco.editor.ITextModel,
  { lineNumber: line, column }: monaco.Position,
): Question & Position {
  return { ...aboutModel(model), line, column }
}
