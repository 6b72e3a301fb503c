/** A zip with a page for each student, and a snapshot of their first failing run. */
import { packZip } from '../../grader/submission'
import { grouped } from '../../source/format'
import type { ClassGrader, Row } from '../grading/class-grader'
import { allChecks, markOf, type CheckGrade, type Grade, type Note } from '../grading/grade'
import type { Report } from './grade-files'
import { markup, type Markup } from './markup'

const UNSAFE_IN_NAME = /^[.~]|[. ]$|[\p{C}<>:"/\\|?*]/gu
const PAGE = 'feedback.html'
const SNAPSHOT = 'failing-run.tsnap'

export async function feedbackZip(
  { rows, noteOf }: Report,
  grader: ClassGrader,
  onProgress?: (done: number) => void,
): Promise<Uint8Array> {
  const files: Record<string, string | Uint8Array> = {}
  const prefixes = uniquePrefixes(rows)
  let done = 0
  await grader.forEach([...rows.entries()], async ([index, row]) => {
    // A snapshot holds its run's sources, so one of a hidden check would give the check away.
    const failure = allChecks(row.grade).find(({ cycle, hidden }) => cycle !== undefined && !hidden)
    const snapshot = failure && (await snapshotOf(row, failure, grader))
    if (snapshot) files[prefixes[index] + SNAPSHOT] = snapshot
    files[prefixes[index] + PAGE] = pageOf(row.grade, noteOf?.(row), snapshot && failure).text
    onProgress?.(++done)
  })
  return packZip(files)
}

/** Undefined if it cannot be made, which must not cost the class its feedback. */
async function snapshotOf(
  { handIn }: Row,
  { id }: CheckGrade,
  grader: ClassGrader,
): Promise<Uint8Array | undefined> {
  const { work } = await grader.read(handIn)
  if (!work) return undefined
  const request = { lab: work.lab, files: work.files, check: id }
  return grader.settings.jobs.call('failingSnapshot', request).catch(() => undefined)
}

/** Each is safe as part of a file's name, and differs from the others even ignoring case. */
function uniquePrefixes(rows: Row[]): string[] {
  const taken = new Set<string>()
  return rows.map(({ handIn: { feedbackPrefix } }) => {
    const slash = feedbackPrefix.endsWith('/') ? '/' : ''
    const stem = feedbackPrefix.replace(/\/$/, '').replace(UNSAFE_IN_NAME, '-')
    let name = stem
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} ${copy}`
    taken.add(name.toLowerCase())
    return name + slash
  })
}

function pageOf(grade: Grade, note: Note | undefined, inSnapshot: CheckGrade | undefined): Markup {
  const { mark, outOf } = markOf(grade, note)
  const paragraphs = (texts: (string | undefined)[]): Markup[] =>
    texts.flatMap((text) => (text ? markup`<p>${text}</p>\n` : []))
  const section = (title: string, body: Markup[]): Markup[] =>
    body.length > 0 ? [markup`<h2>${title}</h2>\n${body}`] : []
  const checkOf = (check: CheckGrade): Markup => {
    const { passed, title, score, maxScore, message, cycle = 0 } = check
    const pointer =
      check === inSnapshot
        ? `Open the file whose name ends in ${SNAPSHOT} in Timeslice. It is paused at this fault, at cycle ${grouped(cycle)}.`
        : undefined
    return markup`<h3 class="${passed ? 'passed' : 'failed'}">${passed ? 'Passed' : 'Failed'}: ${title} (${score}/${maxScore})</h3>
${passed ? [] : [markup`<p>${withCode(message)}</p>\n`]}${paragraphs([pointer])}`
  }
  const isGraded = grade.error === undefined
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Feedback for ${grade.student.name}</title>
<style>
body { font: 16px/1.5 system-ui, sans-serif; max-width: 44em; margin: 2em auto; padding: 0 1em }
h3 { font-size: 1em; margin: 0.8em 0 0 }
p { margin: 0.3em 0; white-space: pre-wrap; overflow-wrap: anywhere }
.passed { color: #17692f } .failed { color: #b3261e }
</style>
<h1>Feedback for ${grade.student.name}</h1>
<p>${grade.lab === null ? '' : `${grade.lab}: `}<strong>${mark === undefined ? 'not marked yet' : `${mark}/${outOf}`}</strong>${note?.mark === undefined ? '' : ', as set by your teacher'}</p>
${section('Comment', paragraphs([note?.comment]))}${section('What you handed in', paragraphs([grade.error, ...grade.warnings]))}${section('Checks', isGraded ? grade.checks.map(checkOf) : [])}${section('Challenges', isGraded ? (grade.challenges ?? []).map(checkOf) : [])}</html>
`
}

/** Messages have names in `backticks`. */
function withCode(message: string): Markup[] {
  return message
    .split('`')
    .map((piece, index) => (index % 2 === 1 ? markup`<code>${piece}</code>` : markup`${piece}`))
}
