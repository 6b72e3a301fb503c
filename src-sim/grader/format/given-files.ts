import type { FileTexts } from '../../source/files'
import { looseName } from '../../source/source-names'
import type { Lab } from '../contract'
import { filesWhere } from './lab-folder'

/**
 * Where a lab says which files its work is done in, the starter's others need not be handed in.
 * So a project also works when it was started before the lab gained a file.
 */
export function withGivenFiles(lab: Lab, submission: FileTexts): FileTexts {
  const work = lab.steps.flatMap((step) => step.files)
  if (work.length === 0) return submission
  // A build finds a file under another letter case or ending, and that one must not be shadowed.
  const present = new Set([...work, ...Object.keys(submission)].map(looseName))
  return { ...filesWhere(lab.starter, (path) => !present.has(looseName(path))), ...submission }
}
