/** A class's results for a terminal. */
import {
  allChecks,
  hasFullMarks,
  studentLabel,
  type CheckGrade,
} from '@sim/classroom/grading/grade'
import { knowsStudent, type Report } from '@sim/classroom/reports/grade-files'
import type { Excerpt, Match, Similarity } from '@sim/classroom/similarity/matches'
import { counted } from '@sim/source/format'
import { printable } from '@sim/source/printable'
import { alignedRows } from './text-table'

const EXCERPT_COLUMNS = 56

/** A row for each student. For a single one, each check and its message as well. */
export function asTable({ rows, similarity }: Report): string {
  const grades = rows.map(({ grade }) => grade)
  const named = rows.some(knowsStudent)
  const challenge = grades.some(({ challenges }) => challenges)
  const cells = grades.map((grade) => {
    const { student, late, attempt, lab, score, maxScore, error } = grade
    const remarks = `${late ? ', late' : ''}${attempt > 1 ? `, attempt ${attempt}` : ''}`
    const failed = allChecks(grade).flatMap(({ id, passed }) => (passed ? [] : id))
    return [
      ...[named ? studentLabel(student) + remarks : grade.dir, lab ?? '?', `${score}/${maxScore}`],
      ...(challenge ? [`${grade.challengeScore ?? 0}/${grade.challengeMaxScore ?? 0}`] : []),
      error ?? failed.join(', '),
    ]
  })
  const heading = [named ? 'Student' : 'Submission', 'Lab', 'Score']
  const lines = alignedRows([[...heading, ...(challenge ? ['Challenge'] : []), 'Failed'], ...cells])
  const broken = grades.filter(({ error }) => error !== undefined).length
  if (grades.length > 1) {
    lines.push('', `${grades.filter(hasFullMarks).length} of ${grades.length} have full marks.`)
    if (broken > 0)
      lines.push(`${broken} could not be graded, and ${broken > 1 ? 'need' : 'needs'} a person.`)
  } else if (broken === 0) lines.push('', ...allChecks(grades[0]).flatMap(checkLines))
  const labels = grades.map(({ student }) => studentLabel(student))
  const similar = similarity ? similarityLines(similarity, labels) : []
  return `${[...lines, ...similar].map(printable).join('\n')}\n`
}

function checkLines({ passed, title, score, maxScore, message }: CheckGrade): string[] {
  const heading = `${passed ? 'pass' : 'FAIL'}  ${title} (${score}/${maxScore})`
  return passed ? [heading] : [heading, `      ${message}`]
}

function similarityLines({ matches, groups }: Similarity, labels: string[]): string[] {
  if (matches.length === 0) return ['', 'No similar work was found.']
  const matchLines = ({ left, right, tokens, share, excerpts }: Match): string[] => [
    '',
    `${labels[left]} and ${typeof right === 'string' ? right : labels[right]}: ` +
      `${counted(tokens, 'token')} alike, ${Math.round(100 * share)}% of the shorter answer`,
    ...excerpts.flatMap(sideBySide),
  ]
  return [
    '',
    'Similar work. This is evidence to read, not a verdict.',
    ...groups
      .filter((group) => group.length > 2)
      .map((group) => `A group: ${group.map((row) => labels[row]).join(', ')}`),
    ...matches.flatMap(matchLines),
  ]
}

function sideBySide(sides: [Excerpt, Excerpt]): string[] {
  const [left, right] = sides.map(({ file, line, lines }) =>
    [`${file}:${line}`, ...lines].map((text) =>
      text.replaceAll('\t', '  ').slice(0, EXCERPT_COLUMNS),
    ),
  )
  return Array.from({ length: Math.max(left.length, right.length) }, (_, index) =>
    `  ${(left[index] ?? '').padEnd(EXCERPT_COLUMNS)} | ${right[index] ?? ''}`.trimEnd(),
  )
}
