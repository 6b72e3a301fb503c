/** Finds each graded student's row in a roster. Only ids decide: two students may share a name. */
import type { Row } from '../grading/class-grader'
import { studentLabel } from '../grading/grade'
import { cellOf, nameIn, studentRowsOf, type Roster } from './roster'

export interface Matching {
  /** The roster's row for each student who has exactly one, and has it alone. */
  matched: Map<Row, string[]>
  /** Why each of the others has none, as a clause. */
  unmatched: Map<Row, string>
  /** The roster's students whom no hand-in claims. */
  absent: string[][]
}

type RowsById = Map<string, Set<string[]>>

/** Spreadsheets drop leading zeros, group digits, add decimals, and quote numbers to keep them. */
function keyOf(id: string): string {
  const text = id
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(/^'|^="(.*)"$/, '$1')
  const whole = text.replace(/[.,]0{1,2}$/, '')
  const isNumber = /^(\d+|\d{1,3}([\s,.'’]\d{3})+)$/.test(whole)
  return isNumber ? whole.replace(/\D/g, '').replace(/^0+(?=.)/, '') : text
}

export function matchRoster(roster: Roster, rows: Row[]): Matching {
  const students = studentRowsOf(roster)
  const indexOf = (columns: number[], spellings: (id: string) => string[]): RowsById => {
    const index: RowsById = new Map()
    for (const row of students)
      for (const key of columns.flatMap((column) => spellings(row[column])).map(keyOf))
        index.set(key, (index.get(key) ?? new Set()).add(row))
    return index
  }
  const [first] = roster.idColumns
  const byAnyId = indexOf(roster.idColumns, (id) => [id, id.split('@')[0]])
  const bySiteId = indexOf([first], (id) => [id])
  // Moodle writes "Participant 12", in the teacher's language.
  const byParticipant = indexOf([first], (id) => [id.replace(/^\D+/, '')])

  const rowsFor = ({ handIn: { site, student }, grade }: Row): string[][] => {
    // Each site numbers students in its own way, so equal numbers would be a coincidence.
    if (site && roster.site && site !== roster.site) return []
    const index = site === 'moodle' ? byParticipant : site && roster.site ? bySiteId : byAnyId
    const ids = [student.id, grade.student.id]
    return [...new Set(ids.flatMap((id) => [...(index.get(keyOf(id)) ?? [])]))]
  }
  const found = new Map(rows.map((row) => [row, rowsFor(row)]))
  const claims = new Map<string[], number>()
  for (const row of [...found.values()].flat()) claims.set(row, (claims.get(row) ?? 0) + 1)

  const absent = students.filter((row) => !claims.has(row))
  const matching: Matching = { matched: new Map(), unmatched: new Map(), absent }
  for (const [row, candidates] of found) {
    if (candidates.length === 0) matching.unmatched.set(row, 'matches no row')
    else if (candidates.length > 1) matching.unmatched.set(row, 'matches more than one row')
    else if (claims.get(candidates[0]) !== 1)
      matching.unmatched.set(row, 'matches the same row as another hand-in')
    else matching.matched.set(row, candidates[0])
  }
  return matching
}

/** A roster has students' whole names, and Moodle's says who was late. */
export function withRoster(roster: Roster, rows: Row[]): Row[] {
  const { matched } = matchRoster(roster, rows)
  return rows.map((row) => {
    const cells = matched.get(row)
    if (!cells) return row
    const { student, late } = row.grade
    const grade = {
      ...row.grade,
      student: { id: student.id, name: nameIn(roster, cells) || student.name },
      late: late || /\blate\b/i.test(cellOf(roster, cells, /^status$/)),
    }
    return { ...row, grade }
  })
}

/** A sentence for each student who is in the download or the roster, but not plainly in both. */
export function rosterNotes(roster: Roster, rows: Row[]): string[] {
  const { unmatched, absent } = matchRoster(roster, rows)
  return [
    ...[...unmatched].map(
      ([{ grade }, reason]) => `${studentLabel(grade.student)} ${reason} of ${roster.name}.`,
    ),
    ...absent.map((cells) => {
      const id = roster.idColumns.map((at) => cells[at].trim()).find(Boolean) ?? ''
      return `${studentLabel({ id, name: nameIn(roster, cells) || id })} handed in nothing.`
    }),
  ]
}
