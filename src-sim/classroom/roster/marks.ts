/** Writes a class's marks into its roster, ready for the site to import. */
import type { Lab } from '../../grader/contract'
import { asTextCell, csvLine } from '../../source/csv'
import { encodeSource } from '../../source/encoding'
import { counted } from '../../source/format'
import { printable } from '../../source/printable'
import { markOf, studentLabel } from '../grading/grade'
import type { Report } from '../reports/grade-files'
import { matchRoster } from './matching'
import { cellOf, plainHeading, studentRowsOf, type Roster } from './roster'

const MARK_HEADING =
  /^(grade|marks?|score|points|bewertung|note|nota|calificación|cijfer|valutazione)$/
const COMMENT_HEADING = /^(feedback comments|feedback to (learner|user)|comments?)$/
/** What a site adds to an assignment's name: Canvas its id, Blackboard its points and id. */
const COLUMN_SUFFIX = /\s*(\(\d+\)|\[[^[\]]*\]\s*\|\d+|\[total pts[^[\]]*\]|\|\d+)$/i
/** Sites write these, and must get them back as they were. */
const HARMLESS_CELL = /^-?[\d.,]*$/

export interface FilledRoster {
  bytes: Uint8Array
  /** Sentences for the teacher: what was written, and who still needs a mark. */
  notes: string[]
}

const titleOf = (heading: string): string => plainHeading(heading.replace(COLUMN_SUFFIX, ''))

/** The headings under which the marks could go. */
export function markColumnsOf({ site, heading }: Roster): string[] {
  const isGradebook = site === 'canvas' || site === 'blackboard'
  const columns = heading.filter((each) =>
    isGradebook
      ? COLUMN_SUFFIX.test(each) && !/^(weighted )?total$/.test(titleOf(each))
      : MARK_HEADING.test(plainHeading(each)),
  )
  return columns.length > 0 ? columns : ['Mark']
}

/** The only one, or the only one named after the lab, or the only one that is still empty. */
export function likelyMarkColumn(roster: Roster, lab: Lab | undefined): string | undefined {
  const columns = markColumnsOf(roster)
  const words = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\d]+/gu, ' ')} `
  const names = lab ? [lab.id, lab.title].map(words) : []
  const isEmpty = (column: string): boolean =>
    studentRowsOf(roster).every((row) => !/\d/.test(row[roster.heading.indexOf(column)] ?? ''))
  const named = columns.filter((column) => names.some((name) => words(column).includes(name)))
  const likely = named.length > 0 ? named : columns
  return [likely, likely.filter(isEmpty)].find((some) => some.length === 1)?.[0]
}

/** Throws an Error that lists the choices. `wanted` is a heading, or a part that only one has. */
export function chooseMarkColumn(roster: Roster, lab: Lab | undefined, wanted?: string): string {
  const columns = markColumnsOf(roster)
  const choices = columns.map((column) => `"${column}"`).join(', ')
  if (wanted === undefined) {
    const likely = likelyMarkColumn(roster, lab)
    if (likely !== undefined) return likely
    throw new Error(
      `${roster.name} has several columns of marks: ${choices}. Name one with --column.`,
    )
  }
  const name = plainHeading(wanted)
  const fitting = [
    roster.heading.filter((each) => plainHeading(each) === name || titleOf(each) === name),
    columns.filter((each) => plainHeading(each).includes(name)),
  ].find((some) => some.length === 1)
  if (fitting) return fitting[0]
  throw new Error(`"${wanted}" names no single column of ${roster.name}. It has ${choices}.`)
}

/** Throws when no student matches, for it is then the wrong roster. */
export function fillRoster(roster: Roster, column: string, { rows, noteOf }: Report): FilledRoster {
  const { matched } = matchRoster(roster, rows)
  if (matched.size === 0)
    throw new Error(
      `No row of ${roster.name} matches a student of the download, such as ${studentLabel(rows[0].grade.student)}. Is it the same assignment's?`,
    )
  const heading = roster.heading.includes(column) ? roster.heading : [...roster.heading, column]
  const markAt = heading.indexOf(column)
  const commentAt = heading.findIndex((each) => COMMENT_HEADING.test(plainHeading(each)))
  const filled = new Map(roster.rows.map((row) => [row, heading.map((_, at) => row[at] ?? '')]))
  const notes: string[] = []
  const scales = new Set<string>()
  let written = 0

  for (const [row, cells] of matched) {
    const note = noteOf?.(row)
    const { mark, outOf } = markOf(row.grade, note)
    const output = filled.get(cells)!
    if (note?.comment && commentAt >= 0) output[commentAt] = note.comment
    if (mark === undefined) {
      notes.push(`${studentLabel(row.grade.student)} needs a person, and has no mark yet.`)
      continue
    }
    const stated = pointsPossible(roster, column, cells)
    const possible = numberIn(stated) || outOf
    if (!numberIn(stated)) scales.add(`out of ${outOf}`)
    else if (possible !== outOf) scales.add(`scaled from ${outOf} to ${possible} points`)
    const text = String(Math.round((100 * mark * possible) / outOf || 0) / 100)
    output[markAt] = /,\d\d?$/.test(stated) ? text.replace('.', ',') : text
    written++
  }

  const scaled = scales.size > 0 ? `, ${[...scales].join(' and ')}` : ''
  return {
    bytes: bytesOf(roster, [heading, ...filled.values()]),
    notes: [`"${column}" gets ${counted(written, 'mark')}${scaled}.`, ...notes],
  }
}

/** A comma is the decimal mark, unless a point follows it or exactly three digits do. */
function numberIn(cell = ''): number {
  const text = cell.normalize('NFKC').replace(/\s|,(?=\d{3}\b)|\.(?=.*,)/g, '')
  return Number(text.replace(',', '.'))
}

/** As the roster spells it. Empty when it does not say. */
function pointsPossible(roster: Roster, column: string, row: string[]): string {
  const inHeading = /\[[^\d[\]]*(\d[\d.,]*)[^[\]]*\]/.exec(column)?.[1]
  // Canvas's row of points possible is named in the teacher's language, and stands above the students.
  const above = roster.rows.slice(0, roster.rows.indexOf(studentRowsOf(roster)[0]))
  const inRow = above.map((cells) => cells[roster.heading.indexOf(column)]?.trim()).find(numberIn)
  return inHeading ?? inRow ?? cellOf(roster, row, /^(maximum grade|bestwertung|note maximale)$/)
}

/** With the roster's own delimiter and encoding, except that sites do not expect Windows-1252. */
function bytesOf({ delimiter, format }: Roster, table: string[][]): Uint8Array {
  const safe = (cell: string): string =>
    HARMLESS_CELL.test(cell) ? cell : asTextCell(cell.replace(/[^\t\n]+/g, printable))
  const text = table.map((row) => csvLine(row.map(safe), delimiter)).join('')
  if (format.encoding !== 'windows-1252') return encodeSource(text, format)
  return encodeSource(text, { ...format, encoding: 'utf-8', bom: true })
}
