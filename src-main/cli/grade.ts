import { existsSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { handInOf, readDownload } from '@sim/classroom/collecting/download'
import type { Download } from '@sim/classroom/collecting/hand-in'
import type { Entry } from '@sim/classroom/files/entry'
import { CLUTTER_REASON } from '@sim/classroom/files/file-kinds'
import { ClassGrader, type ClassResults, type Row } from '@sim/classroom/grading/class-grader'
import { hasFullMarks } from '@sim/classroom/grading/grade'
import { feedbackZip } from '@sim/classroom/reports/feedback'
import {
  asCsv,
  asGradescope,
  asJson,
  asJunit,
  type Report,
} from '@sim/classroom/reports/grade-files'
import { chooseMarkColumn, fillRoster } from '@sim/classroom/roster/marks'
import { rosterNotes, withRoster } from '@sim/classroom/roster/matching'
import { readRoster, type Roster } from '@sim/classroom/roster/roster'
import { builtInLab } from '@sim/grader/built-in-labs'
import { DEFAULT_TIMEOUT_SECONDS, JobPool } from '@sim/host/job-pool'
import { MANIFEST_FILE } from '@sim/project/manifest'
import { MAX_SOURCE_BYTES } from '@sim/source/encoding'
import { printable } from '@sim/source/printable'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { writeAtomically } from '../files/atomic-write'
import { readBounded } from '../files/bounded-read'
import { entryOnDisk } from '../files/disk-storage'
import { attempt } from '../files/file-errors'
import { isSameFile } from '../files/same-file'
import { EXIT_BAD_INPUT, EXIT_DONE, EXIT_FAILED } from './exit-status'
import { findLab } from './grading/find-lab'
import { asTable } from './grading/grade-table'
import { showProgress } from './grading/progress-bar'
import { scoreCacheOf } from './grading/score-cache'
import { threadsRunning } from './grading/threads'

const FORMATS = { json: asJson, csv: asCsv, junit: asJunit, gradescope: asGradescope }
type Format = keyof typeof FORMATS

interface GradeFlags extends Partial<Record<Format, boolean>> {
  lab?: string
  challenge?: boolean
  output?: string
  roster?: string
  marks?: string
  column?: string
  feedback?: string
  similar?: boolean
  fresh?: boolean
  jobs?: number
  timeout: number
}

const MAX_COUNT = 86_400

export function addGradeCommand(program: Command): void {
  const format = (name: Format, description: string): Option =>
    new Option(`--${name}`, description).conflicts(Object.keys(FORMATS).filter((f) => f !== name))
  program
    .command('grade')
    .description("grade submissions with the lab's own checks")
    .argument('<path...>', "a course site's download, zipped or not, or projects and their zips")
    .option('--lab <id>', "a lab's id, folder or zip (default: the lab that each submission names)")
    .option('--challenge', "count the lab's challenges too")
    .addOption(format('json', 'write JSON'))
    .addOption(format('csv', 'write CSV for a spreadsheet'))
    .addOption(format('junit', 'write JUnit XML'))
    .addOption(format('gradescope', "write Gradescope's results.json for one submission"))
    .option('-o, --output <file>', 'write there, and not to standard output')
    .option('--roster <file>', "the site's gradebook or grading worksheet")
    .option('--marks <file>', 'write the roster there, with the marks filled in')
    .option('--column <heading>', "the roster's column for the marks, if it has several")
    .option('--feedback <file.zip>', 'write a page and a snapshot for each student')
    .addOption(
      new Option('--similar', 'list answers that are alike').conflicts(['junit', 'gradescope']),
    )
    .option('--fresh', 'neither use nor keep the scores of other runs')
    .option('--jobs <n>', 'how many to grade at once (default: one for each core)', count)
    .option(
      '--timeout <seconds>',
      'give up on a submission after this long',
      count,
      DEFAULT_TIMEOUT_SECONDS,
    )
    .action(grade)
}

function count(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_COUNT) return Number(text)
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_COUNT}.`)
}

async function grade(paths: string[], flags: GradeFlags): Promise<void> {
  const lab = flags.lab === undefined ? undefined : await findLab(flags.lab)
  checkUsage(paths, flags)
  const roster = flags.roster === undefined ? undefined : rosterAt(flags.roster)
  // Found before the wait for the marks, where the lab is known by now.
  if (roster && lab && flags.marks !== undefined) chooseMarkColumn(roster, lab, flags.column)
  const download = await downloadAt(paths, flags)
  const total = download.handIns.length

  const script = join(__dirname, 'grade.worker.js')
  const jobs = new JobPool(
    threadsRunning(script),
    flags.jobs ?? availableParallelism(),
    flags.timeout,
  )
  const cache = flags.fresh || total === 1 ? undefined : scoreCacheOf(script)
  const challenge = flags.challenge ?? false
  const grader = new ClassGrader({ jobs, lab, findLab: builtInLab, challenge, cache })
  try {
    let done = 0
    showProgress(process.stderr, done, total)
    const results = await grader.grade(download, () => showProgress(process.stderr, ++done, total))
    const rows = roster ? withRoster(roster, results.rows) : results.rows
    const report = { rows, similarity: flags.similar ? await grader.findSimilar(rows) : undefined }
    printIgnored(results, flags)
    writeReport(report, flags)
    printProblems(rows)
    if (flags.feedback !== undefined) {
      const onProgress = (count: number): void => showProgress(process.stderr, count, rows.length)
      writeAtomically(flags.feedback, await feedbackZip(report, grader, onProgress))
    }
    if (roster && flags.marks !== undefined) {
      const column = chooseMarkColumn(
        roster,
        lab ?? builtInLab(rows[0].grade.lab ?? ''),
        flags.column,
      )
      const { bytes, notes } = fillRoster(roster, column, report)
      writeAtomically(flags.marks, bytes)
      notes.forEach(tell)
    }
    if (roster) rosterNotes(roster, rows).forEach(tell)
    process.exitCode = statusOf(rows)
  } finally {
    jobs.stop()
  }
}

function checkUsage(paths: string[], flags: GradeFlags): void {
  if (!paths.some((path) => existsSync(path)))
    throw new Error(`There is no file or folder ${paths[0]}.`)
  if (flags.gradescope && paths.length > 1)
    throw new Error('--gradescope is for one submission at a time.')
  if (flags.marks !== undefined && flags.roster === undefined)
    throw new Error("--marks fills in the site's gradebook, so give that with --roster.")
  for (const output of [flags.output, flags.marks, flags.feedback]) {
    if (output === undefined) continue
    if (!existsSync(dirname(output)))
      throw new Error(`There is no folder ${dirname(output)} to write in.`)
    const inputs = output === flags.marks ? paths : [...paths, flags.roster ?? '']
    if (inputs.some((input) => isSameFile(input, output)))
      throw new Error(`${output} is one of the files to read. Choose another name to write.`)
  }
}

function rosterAt(path: string): Roster {
  return readRoster(
    path,
    attempt(`read ${path}`, () => readBounded(path, MAX_SOURCE_BYTES)),
  )
}

async function downloadAt(paths: string[], flags: GradeFlags): Promise<Download> {
  const roots = paths.map((path): Entry => {
    if (basename(path) !== MANIFEST_FILE || !existsSync(path)) return entryOnDisk(path)
    const folder = entryOnDisk(dirname(path))
    const locate = (file: string): string => (file === '' ? path : folder.storage.locate(file))
    return { ...folder, storage: { ...folder.storage, locate } }
  })
  // What one student hands in is one submission, however many folders it has.
  if (flags.gradescope) return { handIns: [handInOf(roots[0])], ignored: [] }
  const { handIns, ignored } = await readDownload(roots)
  // An earlier run may have left its feedback in the download's folder.
  const isFeedback = (dir: string): boolean => isSameFile(dir, flags.feedback ?? '')
  const students = handIns.filter(({ dir }) => !isFeedback(dir))
  if (students.length === 0) throw new Error(`${paths[0]} holds no submissions.`)
  return { handIns: students, ignored }
}

function writeReport(report: Report, flags: GradeFlags): void {
  const format = (Object.keys(FORMATS) as Format[]).find((name) => flags[name])
  const text = (format ? FORMATS[format] : asTable)(report)
  if (flags.output === undefined) process.stdout.write(text)
  else writeAtomically(flags.output, text)
}

function tell(line: string): void {
  console.error(printable(line))
}

/** JSON lists each student's own. A lone project's notes and hidden files are not worth a line. */
function printIgnored({ rows, ignored }: ClassResults, { json }: GradeFlags): void {
  const isLoneProject = rows.length === 1 && !rows[0].handIn.site
  const own = json || isLoneProject ? [] : rows.flatMap(({ grade }) => grade.ignored)
  for (const { file, reason } of [...own.filter((f) => f.reason !== CLUTTER_REASON), ...ignored])
    tell(`${file}: ignored: ${reason}.`)
}

function printProblems(rows: Row[]): void {
  for (const { dir, warnings, error } of rows.map(({ grade }) => grade)) {
    for (const warning of warnings) tell(`${dir}: warning: ${warning}`)
    if (error !== undefined) tell(`${dir}: error: ${error}`)
  }
}

function statusOf(rows: Row[]): number {
  const grades = rows.map(({ grade }) => grade)
  if (grades.every(({ error, score }) => error !== undefined && score === 0)) return EXIT_BAD_INPUT
  return grades.every(hasFullMarks) ? EXIT_DONE : EXIT_FAILED
}
