/** A class's results as CSV, JSON, JUnit XML and Gradescope's results.json. */
import { printable } from '../../source/printable'
import { toCsv } from '../../source/csv'
import { sum } from '../../source/sum'
import type { Row } from '../grading/class-grader'
import {
  allChecks,
  markOf,
  studentLabel,
  type CheckGrade,
  type Grade,
  type Note,
} from '../grading/grade'
import type { Excerpt, Match, Similarity } from '../similarity/matches'
import { markup } from './markup'

export interface Report {
  rows: Row[]
  similarity?: Similarity
  /** A teacher's, from the window. */
  noteOf?(row: Row): Note | undefined
}

type OwnMatch = Pick<Match, 'tokens' | 'share'> & {
  excerpts: { own: Excerpt; other: Excerpt }[]
} & ({ library: string } | Pick<Grade, 'dir' | 'student'>)

/** A student's matches, each with their own side first. */
function matchesOf({ rows, similarity }: Report, row: number): OwnMatch[] {
  return (similarity?.matches ?? [])
    .filter(({ left, right }) => left === row || right === row)
    .map(({ left, right, tokens, share, excerpts }) => {
      const other = left === row ? right : left
      return {
        ...(typeof other === 'string'
          ? { library: other }
          : { dir: rows[other].grade.dir, student: rows[other].grade.student }),
        ...{ tokens, share },
        excerpts: excerpts.map(([a, b]) =>
          left === row ? { own: a, other: b } : { own: b, other: a },
        ),
      }
    })
}

export function asJson(report: Report): string {
  const grades = report.rows.map((row, index) => ({
    ...row.grade,
    ...report.noteOf?.(row),
    ...(report.similarity && { similar: matchesOf(report, index) }),
  }))
  return jsonText(grades)
}

/** JSON leaves DEL and the C1 controls as they are, and a terminal acts on them. */
function jsonText(value: unknown): string {
  const escaped = (control: string): string => `\\u00${control.charCodeAt(0).toString(16)}`
  return `${JSON.stringify(value, null, 2).replace(/[\x7F-\x9F]/g, escaped)}\n`
}

type Column = [heading: string, cell: (row: Row, index: number) => string | number | undefined]

/** A row for each student and a column for each check. Later columns come only when they apply. */
export function asCsv(report: Report): string {
  const { rows, similarity, noteOf } = report
  const grades = rows.map(({ grade }) => grade)
  const mixed = new Set(grades.flatMap(({ lab }) => lab ?? [])).size > 1
  const headingOf = ({ lab }: Grade, { id }: CheckGrade): string => (mixed ? `${lab}/${id}` : id)
  const pointColumns = (checksOf: (grade: Grade) => CheckGrade[]): Column[] =>
    [...new Set(grades.flatMap((grade) => checksOf(grade).map((c) => headingOf(grade, c))))].map(
      (heading) => [
        heading,
        ({ grade }) => checksOf(grade).find((check) => headingOf(grade, check) === heading)?.score,
      ],
    )
  const field = (
    name: 'dir' | 'score' | 'maxScore' | 'attempt' | `challenge${'' | 'Max'}Score`,
  ): Column => [name, ({ grade }) => grade[name]]
  const columns: Column[] = [
    field('dir'),
    ['lab', ({ grade }) => grade.lab ?? ''],
    field('score'),
    field('maxScore'),
    ...pointColumns(({ checks }) => checks),
    ['message', ({ grade }) => grade.error ?? grade.checks.find(({ passed }) => !passed)?.message],
  ]
  if (rows.some(knowsStudent))
    columns.push(
      ['id', ({ grade }) => grade.student.id],
      ['name', ({ grade }) => grade.student.name],
      ['late', ({ grade }) => String(grade.late)],
      field('attempt'),
      ['needsPerson', ({ grade }) => String(grade.error !== undefined)],
      ['warnings', ({ grade }) => grade.warnings.join(' ')],
    )
  if (grades.some(({ challenges }) => challenges))
    columns.push(
      field('challengeScore'),
      field('challengeMaxScore'),
      ...pointColumns(({ challenges = [] }) => challenges),
    )
  if (similarity)
    columns.push([
      'similar',
      (_, index) =>
        matchesOf(report, index)
          .map((match) => ('library' in match ? match.library : match.student.id))
          .join(' '),
    ])
  if (noteOf)
    columns.push(
      ['mark', (row) => markOf(row.grade, noteOf(row)).mark],
      ['comment', (row) => noteOf(row)?.comment?.replace(/\s+/g, ' ')],
    )
  const cells = rows.map((row, index) =>
    columns.map(([, cell]) => {
      const value = cell(row, index) ?? ''
      return typeof value === 'string' ? printable(value) : value
    }),
  )
  return toCsv([columns.map(([heading]) => heading), ...cells])
}

/** Whether a site, a roster or the student has said more than the name of the file does. */
export function knowsStudent({ handIn, grade: { student } }: Row): boolean {
  return handIn.site !== undefined || student.name !== student.id
}

/** A suite for each student and a case for each check. What needs a person is an error. */
export function asJunit({ rows }: Report): string {
  const suites = rows.map(({ grade }) => {
    const name = studentLabel(grade.student)
    const cases =
      grade.error === undefined
        ? allChecks(grade).map(({ id, title, passed, message }) => {
            const failure = markup`<failure message="${message}">${title}: ${message}</failure>`
            return markup`    <testcase classname="${name}" name="${id}">${passed ? '' : failure}</testcase>\n`
          })
        : [
            markup`    <testcase classname="${name}" name="submission"><error message="${grade.error}"/></testcase>\n`,
          ]
    const errors = grade.error === undefined ? 0 : 1
    const failures = errors ? 0 : allChecks(grade).filter(({ passed }) => !passed).length
    const xml = markup`  <testsuite name="${name}" tests="${cases.length}" failures="${failures}" errors="${errors}">
    <properties>
      <property name="score" value="${grade.score}"/>
      <property name="maxScore" value="${grade.maxScore}"/>
    </properties>
${cases}    <system-out>${grade.warnings.join(' ')}</system-out>
  </testsuite>\n`
    return { xml, tests: cases.length, failures, errors }
  })
  const total = (name: 'tests' | 'failures' | 'errors'): number => sum(suites.map((s) => s[name]))
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="timeslice" tests="${total('tests')}" failures="${total('failures')}" errors="${total('errors')}">
${suites.map(({ xml }) => xml)}</testsuites>\n`.text
}

/** For one submission. Gradescope shows students no total while any test is hidden from them. */
export function asGradescope({ rows: [{ grade }] }: Report): string {
  const { mark = grade.score, outOf } = markOf(grade)
  const checks = allChecks(grade)
  const tests = checks.map((check, index) => ({
    number: String(index + 1),
    name: check.title,
    score: check.score,
    max_score: check.maxScore,
    status: check.passed ? 'passed' : 'failed',
    output: check.message,
    ...(check.hidden && { visibility: 'after_published' }),
  }))
  const total = checks.some(({ hidden }) => hidden)
    ? 'Some checks stay hidden until marks are published.'
    : `${mark} of ${outOf} points.`
  const output = [grade.error ?? total, ...grade.warnings].join('\n')
  const formats = { output_format: 'text', test_output_format: 'text', test_name_format: 'text' }
  return jsonText({ score: mark, output, ...formats, tests })
}
