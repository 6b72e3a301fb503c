/** Reads a course site's gradebook, or any list of students, as a spreadsheet may have saved it. */
import { parse } from 'csv-parse/browser/esm/sync'
import { decodeSource, type SourceFormat } from '../../source/encoding'
import { messageOf } from '../../source/format'
import type { Site } from '../collecting/hand-in'

const WORKBOOK_SIGNATURES = ['PK\x03\x04', '\xD0\xCF\x11\xE0']
const DELIMITERS = [',', ';', '\t']
/** How far down the heading may be, below a title. */
const MAX_TITLE_ROWS = 30
const ID_HEADING = /\b(id|identifi\w+|user ?name|login|e-?mail|netid|(student )?number)\b/

/** The heading of the ids that a site's downloads use, and another that only that site has. */
const SITE_HEADINGS: Record<Site, [id: string, other: RegExp]> = {
  canvas: ['id', /^sis (user|login) id$|.\(\d+\)$/],
  moodle: ['identifier', /^maximum grade$|^last modified/],
  blackboard: ['username', /\[total pts|\|\d+$/],
}

export interface Roster {
  /** Of the file. */
  name: string
  site?: Site
  heading: string[]
  /** All that follows the heading, each as wide as it. Some are not students. */
  rows: string[][]
  /** The columns that may say who a row is. The site's own ids come first. */
  idColumns: number[]
  delimiter: string
  format: SourceFormat
}

/** In small letters, with single spaces. */
export function plainHeading(heading: string): string {
  return heading
    .replace(/[\s_]+/g, ' ')
    .trim()
    .toLowerCase()
}

/** Throws an Error that names the file and the cause. */
export function readRoster(name: string, bytes: Uint8Array): Roster {
  try {
    if (WORKBOOK_SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 4))))
      throw new Error('it is a workbook. Save it as CSV')
    const { text, format } = decodeSource(bytes)
    return { name, format, ...tableIn(text) }
  } catch (error) {
    throw new Error(`Cannot read the roster ${name}: ${messageOf(error)}.`, { cause: error })
  }
}

type Table = Omit<Roster, 'name' | 'format'>

function tableIn(text: string): Table {
  let problem = 'it has no heading such as ID, Identifier, Username or Email'
  const tables = DELIMITERS.flatMap((delimiter) => {
    try {
      return tablesWith(delimiter, text)
    } catch (error) {
      if (text.split('\n', 1)[0].includes(delimiter)) problem = messageOf(error)
      return []
    }
  })
  // A title may hold a word such as "ID" too, but it is narrower than the heading.
  const merit = ({ site, heading }: Table): number =>
    heading.filter(Boolean).length + (site ? 1e6 : 0)
  const [best] = tables.sort((a, b) => merit(b) - merit(a))
  if (
    !best ||
    DELIMITERS.some((mark) => best.heading.length === 1 && best.heading[0].includes(mark))
  )
    throw new Error(problem)
  return best
}

/** One for each of the first rows that could be the heading. */
function tablesWith(delimiter: string, text: string): Table[] {
  const parsed: string[][] = parse(text, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    // Otherwise blanks are kept, as those before Canvas's "Points Possible".
    ltrim: text.includes(`${delimiter} "`),
  })
  const records = parsed.filter((record) => record.some((cell) => cell.trim() !== ''))
  return records.slice(0, MAX_TITLE_ROWS).flatMap((top, index) => {
    if (!top.some((cell) => ID_HEADING.test(plainHeading(cell)))) return []
    const below = records.slice(index + 1).filter((row) => row.join() !== top.join())
    const columns = [...top.keys()].filter((at) => top[at] || below.some((row) => row[at]))
    const heading = columns.map((at) => top[at].trim())
    const plain = heading.map(plainHeading)
    const site = (Object.keys(SITE_HEADINGS) as Site[]).find((each) => {
      const [id, other] = SITE_HEADINGS[each]
      return plain.includes(id) && plain.some((cell) => other.test(cell))
    })
    const first = site ? [plain.indexOf(SITE_HEADINGS[site][0])] : []
    const others = [...plain.keys()].filter(
      (at) => ID_HEADING.test(plain[at]) && !/\(\d+\)$|\|\d+$/.test(plain[at]),
    )
    const rows = below.map((row) => columns.map((at) => row[at] ?? ''))
    return { site, heading, rows, delimiter, idColumns: [...new Set([...first, ...others])] }
  })
}

/** The cell under the first heading that fits, without blanks around it. */
export function cellOf({ heading }: Roster, row: string[], wanted: RegExp): string {
  return row[heading.findIndex((each) => wanted.test(plainHeading(each)))]?.trim() ?? ''
}

/** Canvas has rows of points possible and of posting policies. */
export function studentRowsOf({ rows, idColumns }: Roster): string[][] {
  return rows.filter((row) => idColumns.some((column) => row[column].trim() !== ''))
}

export function nameIn(roster: Roster, row: string[]): string {
  const parts = [/^(first|given) ?name$/, /^(last|family|sur) ?name$/]
  const whole = cellOf(roster, row, /^(student|(full |student )?name)$/)
  return (
    whole ||
    parts
      .map((part) => cellOf(roster, row, part))
      .join(' ')
      .trim()
  )
}
