/** What the Class view's buttons do. */
import type { Submission } from '@sim/classroom/collecting/submission'
import type { Row } from '@sim/classroom/grading/class-grader'
import { studentLabel, type CheckGrade } from '@sim/classroom/grading/grade'
import { feedbackZip } from '@sim/classroom/reports/feedback'
import { asCsv, asJson, asJunit } from '@sim/classroom/reports/grade-files'
import { readRoster } from '@sim/classroom/roster/roster'
import { filesToCompare } from '@sim/classroom/similarity/matches'
import { filesWhere } from '@sim/grader/format/lab-folder'
import { STUDENT_FILE } from '@sim/grader/student'
import type { FileTexts } from '@sim/source/files'
import { useEditor } from '../editor/store'
import { openMoment } from '../lab/actions'
import { desktop } from '../platform/desktop'
import { exportFile } from '../platform/export-file'
import { notify } from '../platform/notices'
import { useLayout } from '../state/layout'
import { useProject } from '../state/project'
import { shownRun } from './session'
import { useClass } from './store'

const FORMATS = { csv: asCsv, json: asJson, xml: asJunit }

function workIn({ work, error }: Submission): NonNullable<Submission['work']> {
  if (!work) throw new Error(error)
  return work
}

/** Puts the student's run in the debugger, paused where the check failed. */
export async function openFailingRun(row: Row, check: CheckGrade): Promise<void> {
  const { grader, stop } = useClass().newGrader()
  try {
    const { lab, files } = workIn(await grader.read(row.handIn))
    const moment = await grader.settings.jobs.call('failingRun', { lab, files, check: check.id })
    if (!moment) return notify('That check now has no failing run. Regrade the class.', 'warning')
    const name = `The run of ${studentLabel(row.grade.student)}`
    shownRun.value = { name, message: check.message }
    await openMoment(moment, name)
    useLayout().showPanel('editor')
    // After a wild jump there is no line to show, so show what the student wrote.
    const file = Object.keys(filesToCompare(files, lab.starter)).find(
      (path) => path in moment.program.debug.sources,
    )
    if (file && !useEditor().active) useEditor().reveal({ file, line: 1 })
  } finally {
    stop()
  }
}

export async function openStudentsCopy(row: Row): Promise<void> {
  const { files } = workIn(await useClass().newGrader().grader.read(row.handIn))
  await openCopy(`${row.grade.lab} of ${row.grade.student.name}`, files)
}

/** Makes a project of it in the documents folder. The submission itself never changes. */
export async function openCopy(name: string, submission: FileTexts): Promise<void> {
  const files = filesWhere(submission, (path) => path !== STUDENT_FILE)
  const project = useProject()
  await project.open(() =>
    desktop.invoke('project.create', { name: name.slice(0, 100), files, ask: false }),
  )
  notify(`This is a copy, in ${project.current?.root}`)
}

export async function chooseRoster(): Promise<void> {
  const file = await desktop.invoke('download.rosterDialog')
  if (file) useClass().roster = readRoster(file.name, file.bytes)
}

export function exportResults(format: keyof typeof FORMATS): Promise<void> {
  const { labId, report } = useClass()
  return exportFile(`${labId} results.${format}`, FORMATS[format](report))
}

export async function exportFeedback(): Promise<void> {
  const { work, report, labId } = useClass()
  const zip = await work('Writing feedback', (grader, show) =>
    feedbackZip(report, grader, (done) => show(done, report.rows.length)),
  )
  if (zip) await exportFile(`${labId} feedback.zip`, zip)
}
