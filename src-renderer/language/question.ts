import type { ProjectSources } from '@sim/project/program'
import { isOutsidePath, LIBRARY_PREFIX } from '@sim/source/files'
import { isReadOnly } from '../state/documents'
import { useProject } from '../state/project'

/**
 * What the analysis needs to answer about a document. One that is not the project's or the
 * library's is read alone, so that it is never given the addresses of another build. Reactive.
 */
export function aboutDocument(
  file: string,
  text: string,
): { sources: ProjectSources; file: string } {
  const { sources } = useProject()
  const belongs = !isReadOnly(file) || file.startsWith(LIBRARY_PREFIX) || isOutsidePath(file)
  return { file, sources: belongs && sources ? sources : { entry: '', files: { [file]: text } } }
}
