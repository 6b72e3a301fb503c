import type { Lab, RunMoment } from '@sim/grader/contract'
import { fileIn } from '@sim/grader/format/lab-folder'
import { lineOfAnchor, parseLabLink } from '@sim/grader/links'
import type { LabFolder } from '@sim/host/values'
import { textOf } from '../state/documents'
import { useEditor } from '../editor/store'
import { useMachine } from '../state/machine'
import { desktop } from '../platform/desktop'
import { emulator } from '../platform/emulator'
import { useProject } from '../state/project'
import { useLayout } from '../state/layout'
import { notify } from '../platform/notices'
import { confirm } from '../platform/questions'
import { addTeachersLab } from './catalogue'
import { grading } from './grading'
import { keepProgress, NO_PROGRESS, progressOf } from './progress'
import { useLab } from './store'
import { askStudent } from './student'

/** Opens the student's project for a lab, making it the first time. */
export async function startLab(lab: Lab): Promise<void> {
  await useProject().open(() => desktop.invoke('labs.start', { id: lab.id, starter: lab.starter }))
  if (!progressOf(lab.id)) beginAfresh(lab)
  useLayout().showPanel('lab')
}

function beginAfresh(lab: Lab): void {
  keepProgress(lab.id, NO_PROGRESS)
  if (lab.open.length > 0) useEditor().setTabs(lab.open)
  showViewsOfStep()
}

export function showViewsOfStep(): void {
  const views = useLab().step?.layout ?? []
  if (views.length > 0) useLayout().showTogether(views)
}

export async function openTeachersLab(folder: LabFolder | null): Promise<void> {
  if (folder) await startLab(await addTeachersLab(folder))
}

export async function resetLab(lab: Lab): Promise<void> {
  const message =
    'You get the starter code again. Your present work is kept in a folder of its own.'
  if (!(await confirm({ title: `Start “${lab.title}” again?`, message, accept: 'Start again' })))
    return
  await useProject().open(async () => {
    const { project, keptAt } = await desktop.invoke('labs.reset', {
      id: lab.id,
      starter: lab.starter,
    })
    notify(`Your earlier work is kept in ${keptAt}`, 'good')
    return project
  })
  useLab().forgetRuns()
  beginAfresh(lab)
  await useMachine().build()
}

export async function exportSubmission(lab: Lab): Promise<void> {
  const student = await askStudent()
  if (!student) return
  await useProject().save()
  const data = await grading.client().call('packSubmission', { files: useProject().files, student })
  const path = await desktop.invoke('file.export', { name: `${lab.id}.zip`, data })
  if (path) notify(`Your submission is in ${path}`, 'good')
}

/** Puts a run of the grader's in the machine, paused at its moment. */
export async function openMoment(moment: RunMoment, name: string): Promise<void> {
  await emulator.call('openRun', moment)
  await useMachine().adopt(name, useLab().checkedFiles.values())
}

export async function followLink(lab: Lab, href: string): Promise<void> {
  const link = parseLabLink(href)
  if (link?.kind === 'view') return useLayout().showPanel(link.view)
  if (link?.kind === 'machine') {
    const request = { lab: lab.files, files: useProject().files, run: link.run }
    const moment = await grading.client().call('prepareMachine', request)
    // The student may have gone on to another lab meanwhile.
    return useLab().lab === lab ? openMoment(moment, "The lab's machine") : undefined
  }
  if (!link) return notify(`Timeslice does not open outside links. This one is ${href}`)
  const text = textOf(link.file)
  if (text === undefined) return offerFile(lab, link.file, href)
  useEditor().reveal({ file: link.file, line: lineOfAnchor(text, link.anchor) ?? 1 })
}

/** A project that was started before the lab gained a file lacks it. */
function offerFile(lab: Lab, file: string, href: string): void {
  const text = fileIn(lab.starter, file)
  const add = async (given: string): Promise<void> => {
    await useProject().createFile(file, given)
    await followLink(lab, href)
  }
  const action =
    text === undefined ? undefined : { title: 'Add the starter’s', run: () => add(text) }
  notify(`Your project has no file named ${file}.`, 'warning', action)
}
