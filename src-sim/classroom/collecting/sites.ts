/** Tells from the names in a course site's bulk download whose each file is. */
import type { Student } from '../../grader/student'
import { decodeSource } from '../../source/encoding'
import { ignore, locationOf, readEntry, type Entry } from '../files/entry'
import { isArchive, isProjectFile } from '../files/file-kinds'
import type { HandIn, Site } from './hand-in'

/** `lastfirst[_LATE]_USER_ATTACHMENT_FILE`, or `…_USER_text.html`. USER may be `anon_ID`. */
const CANVAS =
  /^(?:(?<name>.*?)_)??(?<late>LATE_|late_)?(?<id>anon_[A-Za-z\d]+|(?<=_)\d+)_(?:(?<order>\d+)_(?<file>.+)|(?:text|link)(?:-\d+)?\.html)$/s
/** A folder `Full Name_PARTICIPANT_assignsubmission_PLUGIN[_]`, or a file with that prefix. */
const MOODLE = /^(?<name>.*)_(?<id>\d+)_assignsubmission_(?<plugin>[a-z]+)(?:_(?<file>.*))?$/s
/** `Assignment_USERNAME_attempt_TIME_FILE`, and a receipt that ends in `TIME.txt`. */
const BLACKBOARD = /^(?<stem>.+?_.+?)_attempt_(?<time>\d{4}(?:-\d\d){5})(?:_(?<file>.+)|\.txt)$/s

const TYPED_TEXT = 'it is text or a link typed into the site'
const MAX_RECEIPT_BYTES = 1 << 20

/** What one name says. */
interface SiteFile {
  entry: Entry
  site: Site
  student: Student
  feedbackPrefix: string
  /** The name that the student gave it. Undefined for what the site wrote. */
  file?: string
  late?: boolean
  order?: number
  time?: string
}

export function siteFileOf(entry: Entry): SiteFile | undefined {
  return moodleFile(entry) ?? blackboardFile(entry) ?? canvasFile(entry)
}

function moodleFile(entry: Entry): SiteFile | undefined {
  const { name, id, plugin, file = '' } = MOODLE.exec(entry.name)?.groups ?? {}
  if (id === undefined) return undefined
  return {
    ...{ entry, site: 'moodle', student: { id, name } },
    feedbackPrefix: `${name}_${id}_assignsubmission_file${entry.name.endsWith('_') ? '_' : ''}/`,
    file: plugin === 'file' ? file : undefined,
  }
}

function blackboardFile(entry: Entry): SiteFile | undefined {
  const { stem, time, file } = BLACKBOARD.exec(entry.name)?.groups ?? {}
  if (stem === undefined) return undefined
  // The username is split from the assignment's name once all the files are known.
  const student = { id: stem, name: stem }
  const feedbackPrefix = `${stem}_attempt_${time}_`
  return { entry, site: 'blackboard', student, feedbackPrefix, file, time }
}

function canvasFile(entry: Entry): SiteFile | undefined {
  const { name, late, id, order, file } = CANVAS.exec(entry.name)?.groups ?? {}
  if (id === undefined) return undefined
  return {
    ...{ entry, site: 'canvas', student: { id, name: name || id }, file },
    feedbackPrefix: `${[name, late && 'LATE', id, order].filter(Boolean).join('_')}_`,
    late: late !== undefined,
    order: Number(order ?? 0),
  }
}

/** One hand-in for each student whom the names tell, and the entries that name nobody. */
export async function siteHandIns(entries: Entry[]): Promise<{ handIns: HandIn[]; rest: Entry[] }> {
  const students = new Map<string, SiteFile[]>()
  for (const file of entries.flatMap((entry) => siteFileOf(entry) ?? [])) {
    const key = `${file.site} ${file.student.id}`
    students.set(key, [...(students.get(key) ?? []), file])
  }
  const groups = [...students.values()].filter((files) => !onlyLooksLikeCanvas(files))
  const stems = groups.flatMap(([{ site, student }]) => (site === 'blackboard' ? student.id : []))
  const handIns: HandIn[] = []
  for (const files of groups) {
    const handIn = handInOf(files)
    if (handIn.site === 'blackboard') handIn.student = await blackboardStudent(files, stems)
    handIns.push(handIn)
  }
  const claimed = new Set(groups.flat().map(({ entry }) => entry))
  return { handIns, rest: entries.filter((entry) => !claimed.has(entry)) }
}

/**
 * Students put dates in names, as in `ann_2026_3_1.zip` and `hw_2026_3_bo.zip`, and must not be merged
 * for that. Canvas gives an id one name, and an attachment a number of its own.
 */
function onlyLooksLikeCanvas(files: SiteFile[]): boolean {
  const projects = files.filter(
    ({ site, entry }) => site === 'canvas' && (entry.kind === 'folder' || isArchive(entry.name)),
  )
  const isDated = ({ student, order = 0 }: SiteFile): boolean =>
    /^20\d\d$/.test(student.id) && order <= 12
  const kinds = (valueOf: (file: SiteFile) => unknown): number =>
    new Set(projects.map(valueOf)).size
  return (
    (projects.length > 1 && projects.every(isDated)) ||
    kinds(({ student }) => student.name) > 1 ||
    (kinds(({ order }) => order) === 1 && kinds(({ file = '' }) => /^\p{L}*/u.exec(file)?.[0]) > 1)
  )
}

function handInOf(files: SiteFile[]): HandIn {
  const times = [...new Set(files.map(({ time }) => time))].sort()
  const time = times.at(-1)
  const latest = files.filter((each) => each.time === time)
  const uploads = latest.flatMap(({ entry, file, order = 0 }) =>
    file === undefined ? [] : { entry, name: file, order },
  )
  const main =
    latest.find(({ file }) => file !== undefined && isArchive(file)) ??
    latest.find(({ file }) => file !== undefined && isProjectFile(file)) ??
    latest.find(({ file }) => file !== undefined) ??
    latest[0]
  const { site, student, feedbackPrefix } = main
  const reasonToIgnore = (file: SiteFile): string => {
    if (file.time !== time) return 'it belongs to an earlier attempt'
    return site === 'blackboard' ? "it is the site's receipt" : TYPED_TEXT
  }
  return {
    ...{ dir: locationOf(main.entry), site, student, feedbackPrefix, uploads },
    late: files.some(({ late }) => late),
    attempt: times.length,
    submittedAt: time?.replace(/-(\d\d)-(\d\d)-(\d\d)$/, 'T$1:$2:$3'),
    ignored: files
      .filter((each) => each.time !== time || each.file === undefined)
      .map((each) => ignore(each.entry, reasonToIgnore(each))),
  }
}

/** A username may hold underscores, and so may the assignment's name before it. */
async function blackboardStudent(files: SiteFile[], stems: string[]): Promise<Student> {
  const stem = files[0].student.id
  const receipt = files.find(({ file }) => file === undefined)
  const [, name, username] = /^[^:\n]+: *(.*?) *\(([^()\n]+)\)/.exec(await textOf(receipt)) ?? []
  if (username && stem.endsWith(`_${username}`)) return { id: username, name: name || username }
  const id = stem.slice(commonPrefix(stems, '_').length || stem.lastIndexOf('_') + 1)
  return { id, name: name || id }
}

async function textOf(receipt: SiteFile | undefined): Promise<string> {
  if (!receipt || receipt.entry.linkHeight !== undefined) return ''
  try {
    return decodeSource(await readEntry(receipt.entry, MAX_RECEIPT_BYTES)).text.slice(0, 500)
  } catch {
    return '' // The names of the files are enough.
  }
}

/** The longest start that all the names share and that ends in `separator`. */
export function commonPrefix(names: string[], separator: string): string {
  const parts = names[0].split(separator).slice(0, -1)
  const prefixes = parts.map((_, last) => parts.slice(0, last + 1).join(separator) + separator)
  return prefixes.findLast((prefix) => names.every((name) => name.startsWith(prefix))) ?? ''
}
