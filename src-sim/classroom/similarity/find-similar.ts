/** Finds students whose own lines are alike, and lines that came from the library. */
import { splitLines, type FileTexts } from '../../source/files'
import { libraryTexts } from '../../source/library'
import { filesToCompare, type Excerpt, type Match, type Similarity } from './matches'
import { K, Starter, type OwnText } from './own-text'

/** Less than about six lines is alike by nature. */
const MIN_TOKENS = 70
/** A match must be this much of a student's own work, unless it has `AMPLE_TOKENS`. */
const MIN_SHARE = 0.6
const AMPLE_TOKENS = 400
const MAX_EXCERPTS = 5
const MAX_EXCERPT_LINES = 60
const MAX_GAP_LINES = 4

/** The students who answered one lab. */
export interface Cohort {
  starter: FileTexts
  students: { row: number; files: FileTexts }[]
}

export function findSimilar(cohorts: Cohort[]): Similarity {
  const matches = cohorts.flatMap(matchesIn).sort((a, b) => b.tokens - a.tokens)
  return { matches, groups: groupsOf(matches) }
}

/** What more students wrote is the natural answer: half of a small class, a tenth of a large one. */
function maxWriters(classSize: number): number {
  return Math.min(Math.max(3, classSize / 2), Math.max(10, classSize / 10))
}

function matchesIn({ starter: given, students }: Cohort): Match[] {
  const starter = new Starter(filesToCompare(given, {}))
  const texts = students.map(({ files }) => starter.ownTextOf(files))
  const library = Object.entries(libraryTexts).map(([path, text]) =>
    starter.ownTextOf({ [path]: text }),
  )
  const [writers, sources] = [indexOf(texts), indexOf(library)]
  const limit = maxWriters(students.length)
  const sizes = texts.map((text) => tokensCovered(text, text.starts.keys()))

  return texts.flatMap((text, index): Match[] => {
    const rare = [...text.starts.keys()].filter((hash) => writers.get(hash)!.length <= limit)
    const left = students[index].row
    const withStudents = [...sharedBy(rare, writers)]
      .filter(([other]) => other > index)
      .flatMap(([other, hashes]) => {
        const match = matchOf(text, texts[other], hashes, Math.min(sizes[index], sizes[other]))
        return match ? { left, right: students[other].row, ...match } : []
      })
    const withLibrary = [...sharedBy(rare, sources)].flatMap(([source, hashes]) => {
      const match = matchOf(text, library[source], hashes, sizes[index])
      return match ? { left, right: library[source].fileOf[0], ...match } : []
    })
    return [...withStudents, ...withLibrary]
  })
}

/** For each fingerprint, which of the texts have it. */
function indexOf(texts: OwnText[]): Map<number, number[]> {
  const index = new Map<number, number[]>()
  texts.forEach(({ starts }, text) => {
    for (const hash of starts.keys()) append(index, hash, text)
  })
  return index
}

/** For each text of the index, which of the fingerprints it has. */
function sharedBy(hashes: number[], index: Map<number, number[]>): Map<number, number[]> {
  const shared = new Map<number, number[]>()
  for (const hash of hashes) for (const text of index.get(hash) ?? []) append(shared, text, hash)
  return new Map([...shared].filter(([, some]) => some.length * K >= MIN_TOKENS))
}

function append(lists: Map<number, number[]>, key: number, value: number): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}

/** `hashes` must be in the order of `text.starts`. */
function tokensCovered(text: OwnText, hashes: Iterable<number>): number {
  let [covered, end] = [0, 0]
  for (const hash of hashes) {
    const start = text.starts.get(hash)!
    covered += start + K - Math.max(start, end)
    end = start + K
  }
  return covered
}

function matchOf(
  left: OwnText,
  right: OwnText,
  hashes: number[],
  ownTokens: number,
): Omit<Match, 'left' | 'right'> | undefined {
  const tokens = tokensCovered(left, hashes)
  const share = Math.min(1, tokens / ownTokens)
  if (tokens < MIN_TOKENS || (share < MIN_SHARE && tokens < AMPLE_TOKENS)) return undefined
  return { tokens, share, excerpts: excerptsOf(left, right, hashes) }
}

function excerptsOf(left: OwnText, right: OwnText, hashes: number[]): Match['excerpts'] {
  const stretches: { from: number; to: number; length: number }[] = []
  let end = 0
  for (const hash of hashes) {
    const [from, to] = [left.starts.get(hash)!, right.starts.get(hash)!]
    if (from < end) continue
    let next = 1
    while (
      left.hashAt[from + next] !== undefined &&
      left.hashAt[from + next] === right.hashAt[to + next]
    )
      next++
    const length = next + K - 1
    stretches.push({ from, to, length })
    end = from + length
  }
  return stretches
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_EXCERPTS)
    .sort((a, b) => a.from - b.from)
    .map(({ from, to, length }) => [excerptOf(left, from, length), excerptOf(right, to, length)])
}

/** A long run of lines that are not the student's own becomes one `…`. */
function excerptOf({ files, fileOf, lineOf }: OwnText, start: number, length: number): Excerpt {
  const file = fileOf[start]
  const text = splitLines(files[file])
  const own = [...new Set(lineOf.slice(start, start + length))]
  const lines = own.flatMap((line, index) => {
    const before = own[index - 1] ?? line - 1
    return line - before - 1 > MAX_GAP_LINES ? ['…', text[line - 1]] : text.slice(before, line)
  })
  const shown = lines.slice(0, MAX_EXCERPT_LINES).map((each) => each.slice(0, 200))
  return { file, line: own[0], lines: shown }
}

function groupsOf(matches: Match[]): number[][] {
  const groupOf = new Map<number, number[]>()
  for (const { left, right } of matches) {
    if (typeof right !== 'number') continue
    const rows = new Set([left, right].flatMap((row) => groupOf.get(row) ?? row))
    const group = [...rows].sort((a, b) => a - b)
    for (const row of group) groupOf.set(row, group)
  }
  return [...new Set(groupOf.values())]
}
