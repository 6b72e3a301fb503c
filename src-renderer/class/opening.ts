/** Opens a zip or a folder as what it turns out to be: a lab, one submission, or a class's. */
import { readDownload } from '@sim/classroom/collecting/download'
import type { LabOutline } from '@sim/classroom/collecting/fit-to-lab'
import type { HandIn } from '@sim/classroom/collecting/hand-in'
import { readSubmission } from '@sim/classroom/collecting/submission'
import { withoutEnding } from '@sim/classroom/files/file-kinds'
import { readPackedLab } from '@sim/classroom/labs/packed-lab'
import type { OpenedDownload } from '@sim/host/values'
import { openTeachersLab } from '../lab/actions'
import { findLab } from '../lab/catalogue'
import { desktop } from '../platform/desktop'
import { notify, notifyFailure } from '../platform/notices'
import { useLayout } from '../state/layout'
import { openCopy } from './actions'
import ClassView from './ClassView.vue'
import { entryOf } from './host'
import { useClass } from './store'

/** How many hand-ins are asked which lab they answer. */
const SAMPLE_SIZE = 15

export function showClass(): void {
  useLayout().showCover(ClassView)
}

/** A project that names no known lab can be opened all the same. */
function anyLab(id = ''): LabOutline {
  return findLab(id) ?? { id, starter: {}, open: [], steps: [] }
}

export async function openDownload({ key, notProject }: OpenedDownload): Promise<void> {
  const entry = await entryOf(key)
  const labFiles = entry.kind === 'file' ? await readPackedLab(entry) : undefined
  if (labFiles) return openTeachersLab(await desktop.invoke('labs.keep', { key, files: labFiles }))

  const { handIns } = await readDownload([entry])
  const isFromSite = handIns.some(({ site }) => site)
  const gradeIt = { title: 'Grade it', run: () => openAsClass(key) }
  if (entry.kind === 'file' && handIns.length === 1 && !isFromSite) {
    const { work, error, warnings } = await readSubmission(handIns[0], anyLab)
    if (!work) return notify(`Cannot open ${entry.name}. ${error}`, 'danger', gradeIt)
    await openCopy(withoutEnding(entry.name), work.files)
    for (const warning of [...work.unreadable, ...warnings]) notify(warning, 'warning')
  } else if (notProject && !isFromSite && (handIns.length < 2 || !(await likelyLab(handIns)))) {
    notify(notProject, 'danger', handIns.length > 1 ? gradeIt : undefined)
  } else await openAsClass(key)
}

export async function openAsClass(key: string): Promise<void> {
  const entry = await entryOf(key)
  const lab = await likelyLab((await readDownload([entry])).handIns)
  showClass()
  // The window must not wait for a whole class before it finishes starting.
  useClass().open(key, entry.name, lab).catch(notifyFailure)
}

/** The known lab that most of the first hand-ins name. */
async function likelyLab(handIns: HandIn[]): Promise<string | undefined> {
  const named: string[] = []
  for (const handIn of handIns.slice(0, SAMPLE_SIZE)) {
    const { work } = await readSubmission(handIn, anyLab)
    if (work && findLab(work.named)) named.push(work.lab.id)
  }
  const votes = (id: string): number => named.filter((each) => each === id).length
  return [...named].sort((a, b) => votes(b) - votes(a))[0]
}
