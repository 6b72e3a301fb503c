/** A lab as the one zip that students get. */
import { parse, stringify } from 'yaml'
import type { Lab } from '../../grader/contract'
import { CHECKS, filesWhere, isUnder, LAB_FILE } from '../../grader/format/lab-folder'
import { casesOf } from '../../grader/lab/lab-schema'
import { readLab } from '../../grader/read-lab'
import { baseName, type FileTexts } from '../../source/files'
import { isTeachersOnly } from './lab-files'

const HIDDEN_FOLDER = `${CHECKS}/hidden`

/** Without the solution, the proof, the hidden checks and what only those use. */
export function studentsLabFiles(lab: Lab): FileTexts {
  const runsOfChecks = (hidden: boolean): string[] =>
    lab.steps
      .flatMap(({ checks }) => checks.filter((check) => check.hidden === hidden))
      .flatMap(casesOf)
      .flatMap(({ run }) => run)
  const pages = JSON.stringify([lab.closing, lab.steps.map((step) => ({ ...step, checks: [] }))])
  const isShown = (run: string): boolean =>
    runsOfChecks(false).includes(run) ||
    lab.steps.some(({ questions, table }) =>
      [...questions, table].some((each) => each?.run === run),
    ) ||
    pages.includes(`(machine:${run})`)
  const hiddenRuns = runsOfChecks(true).filter((run) => !isShown(run))
  const shownRuns = JSON.stringify(lab.runs.filter(({ name }) => !hiddenRuns.includes(name)))
  const onlyTheirs = lab.runs
    .filter(({ name }) => hiddenRuns.includes(name))
    .flatMap(({ kernel = [], programs = [] }) => [...kernel, ...programs.flatMap((p) => p.sources)])
    .filter((path) => isUnder(CHECKS, path) && !shownRuns.includes(JSON.stringify(path)))
    .filter((path) => !isIncluded(path, lab.files))

  const files = filesWhere(
    lab.files,
    (path) => !isTeachersOnly(path) && !isUnder(HIDDEN_FOLDER, path) && !onlyTheirs.includes(path),
  )
  if (runsOfChecks(true).length > 0) files[LAB_FILE] = withoutHidden(files[LAB_FILE], hiddenRuns)
  const [error] = readLab(files).diagnostics
  if (error)
    throw new Error(`Without its hidden checks and files, the lab has an error: ${error.message}`)
  return files
}

function isIncluded(path: string, files: FileTexts): boolean {
  const name = baseName(path)
  return Object.values(files).some((text) =>
    text.match(/[#.]\s*include.*/g)?.some((line) => line.includes(name)),
  )
}

/** Written afresh from its data, so that no comment or anchor tells of what was taken out. */
function withoutHidden(yaml: string, hiddenRuns: string[]): string {
  const lab = parse(yaml) as {
    runs: { name: string }[]
    steps: { checks?: { hidden?: boolean }[] }[]
  }
  lab.runs = lab.runs.filter(({ name }) => !hiddenRuns.includes(name))
  for (const step of lab.steps) step.checks &&= step.checks.filter(({ hidden }) => !hidden)
  return stringify(lab, { aliasDuplicateObjects: false })
}
