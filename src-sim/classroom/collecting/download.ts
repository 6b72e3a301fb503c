/** Splits what a teacher downloaded into one hand-in for each student. */
import { entriesOf, ignore, locationOf, type Entry, type IgnoredFile } from '../files/entry'
import {
  CLUTTER_REASON,
  isArchive,
  isClutter,
  isManifest,
  isZip,
  sourceKind,
  withoutEnding,
} from '../files/file-kinds'
import { MAX_DOWNLOAD_ENTRIES, openZip } from '../files/zip'
import type { Download, HandIn } from './hand-in'
import { commonPrefix, siteFileOf, siteHandIns } from './sites'

/** How many folders or zips may be wrapped around a download. */
const MAX_WRAPPERS = 4

/** The top level of a download. */
interface Contents {
  entries: Entry[]
  ignored: IgnoredFile[]
}

/** Each of `roots` is a whole download, or one student's folder, zip or file. Never throws. */
export async function readDownload(roots: Entry[]): Promise<Download> {
  const parts: Contents[] = []
  for (const root of roots) {
    // What cannot be opened gets a row, whose error says why.
    const isOneStudents = siteFileOf(root)?.site === 'moodle'
    const contents = isOneStudents ? undefined : await classIn(root, 0).catch(() => undefined)
    parts.push(contents ? await withDownloadsOpened(contents) : { entries: [root], ignored: [] })
  }
  const { entries: members, ignored } = joined(parts)
  const { handIns, rest } = await siteHandIns(members)
  const isHandedIn = (entry: Entry): boolean =>
    roots.includes(entry) || isContainer(entry) || isSource(entry)
  for (const entry of rest.filter((each) => !isHandedIn(each)))
    ignored.push(ignore(entry, 'it is not a source file, an archive or a folder'))
  const plain = await plainHandIns(rest.filter(isHandedIn), roots, handIns.length)
  return { handIns: [...handIns, ...plain], ignored }
}

/** Takes a folder or a file as one student's work, whatever it holds. */
export function handInOf(entry: Entry, id = nameOf(entry)): HandIn {
  return {
    dir: locationOf(entry),
    student: { id, name: id },
    late: false,
    attempt: 1,
    feedbackPrefix: `${nameOf(entry)}/`,
    uploads: [{ entry, name: isSource(entry) ? entry.name : '', order: 0 }],
    ignored: [],
  }
}

function nameOf({ kind, name }: Entry): string {
  return kind === 'file' ? withoutEnding(name) : name
}

function isSource({ kind, name }: Entry): boolean {
  return kind === 'file' && sourceKind(name) !== undefined
}

/** Archives of every kind count, and links, so that no student drops out of the marks unnoticed. */
function isContainer({ kind, name, linkHeight }: Entry): boolean {
  return kind === 'folder' || isArchive(name) || linkHeight !== undefined
}

/** Undefined when it holds one student's work. */
async function classIn(wrapper: Entry, depth: number): Promise<Contents | undefined> {
  const contents = await contentsOf(wrapper, MAX_DOWNLOAD_ENTRIES)
  if (!contents || contents.entries.some(({ name }) => isManifest(name))) return undefined
  const { entries, ignored } = contents
  if (isFromSite(contents)) return contents

  const containers = entries.filter(isContainer)
  const sources = entries.filter(isSource)
  if (containers.length === 1 && sources.length === 0 && depth < MAX_WRAPPERS) {
    const inner = await classIn(containers[0], depth + 1).catch(() => undefined)
    // In a class's folder, two zips in the only entry are more likely one student's than two's.
    if (inner && (wrapper.kind === 'file' || inner.entries.length > 2 || isFromSite(inner))) {
      return joined([inner, { entries: entries.filter((each) => each !== containers[0]), ignored }])
    }
  }
  if (containers.length === 0) return areNamedAlike(sources) ? contents : undefined
  const projects = await countProjects(containers)
  // In a zip, folders are more often a project's own than students'.
  const isGivenFolder = depth === 0 && wrapper.kind === 'folder'
  const isClass = isGivenFolder ? projects > 0 || sources.length === 0 : projects > 1
  return isClass ? contents : undefined
}

/** One oddly named file among a student's sources does not make them a site's download. */
function isFromSite({ entries }: Contents): boolean {
  const named = entries.filter(siteFileOf).length
  return (
    named > 0 && named >= entries.filter((entry) => isSource(entry) && !siteFileOf(entry)).length
  )
}

/** A folder may hold several downloads, such as one for each section of a course. */
async function withDownloadsOpened({ entries, ignored }: Contents): Promise<Contents> {
  const parts: Contents[] = [{ entries: [], ignored }]
  for (const entry of entries) {
    const inner = siteFileOf(entry) ? undefined : await contentsOf(entry).catch(() => undefined)
    const students = new Set(inner?.entries.flatMap((each) => siteFileOf(each)?.student.id ?? []))
    parts.push(
      inner && students.size > 1 && isFromSite(inner) ? inner : { entries: [entry], ignored: [] },
    )
  }
  return joined(parts)
}

function joined(parts: Contents[]): Contents {
  return {
    entries: parts.flatMap(({ entries }) => entries),
    ignored: parts.flatMap(({ ignored }) => ignored),
  }
}

async function contentsOf(wrapper: Entry, maxEntries?: number): Promise<Contents | undefined> {
  if (wrapper.linkHeight !== undefined || (wrapper.kind === 'file' && !isZip(wrapper.name)))
    return undefined
  const { root, outside } =
    wrapper.kind === 'file' ? await openZip(wrapper, maxEntries) : { root: wrapper, outside: [] }
  const all = await entriesOf(root)
  return {
    entries: all.filter((entry) => !isClutter(entry)),
    ignored: [
      ...all.filter(isClutter).map((entry) => ignore(entry, CLUTTER_REASON)),
      ...outside.map((file) => ({ file, reason: 'it lies outside the zip' })),
    ],
  }
}

/** As `ann_kernel.c` and `bo_kernel.c` are. */
function areNamedAlike(sources: Entry[]): boolean {
  const endings = new Set(sources.map(({ name }) => /[-_ ](\p{L}+\.\w+)$/u.exec(name)?.[1]))
  return sources.length > 1 && endings.size === 1 && !endings.has(undefined)
}

/** Zips, folders with a zip or a timeslice.json, and folders whose sources' names repeat. */
async function countProjects(containers: Entry[]): Promise<number> {
  const contents: string[][] = []
  for (const container of containers) {
    const entries = container.kind === 'folder' ? await entriesOf(container).catch(() => []) : []
    contents.push(isZip(container.name) ? [container.name] : entries.map(({ name }) => name))
  }
  const counts = new Map<string, number>()
  for (const name of contents.flat()) counts.set(name, (counts.get(name) ?? 0) + 1)
  const marksProject = (name: string): boolean =>
    isZip(name) || isManifest(name) || (sourceKind(name) !== undefined && counts.get(name) !== 1)
  return contents.filter((names) => names.some(marksProject)).length
}

async function plainHandIns(entries: Entry[], roots: Entry[], others: number): Promise<HandIn[]> {
  const clones = await clonesAmong(entries)
  // GitHub Classroom names each repository ASSIGNMENT-USERNAME.
  const assignment = clones.length > 1 ? commonPrefix(clones.map(nameOf), '-') : ''
  const ids = entries.map((entry) =>
    clones.includes(entry) ? entry.name.slice(assignment.length) : nameOf(entry),
  )
  const isAlone = others + entries.filter(isContainer).length === 1
  return entries.map((entry, index) => {
    const isUnique = ids.indexOf(ids[index]) === ids.lastIndexOf(ids[index])
    return {
      ...handInOf(entry, isUnique ? ids[index] : locationOf(entry)),
      stray: isAlone && isSource(entry) && !roots.includes(entry),
    }
  })
}

async function clonesAmong(entries: Entry[]): Promise<Entry[]> {
  const clones: Entry[] = []
  for (const entry of entries.filter(({ kind }) => kind === 'folder')) {
    const inside = await entriesOf(entry).catch(() => [])
    if (inside.some(({ name }) => name === '.git')) clones.push(entry)
  }
  return clones
}
