/** What a search for similar work finds. It is evidence for a person, and no verdict. */
import { fileIn, filesWhere } from '../../grader/format/lab-folder'
import type { FileTexts } from '../../source/files'
import { sourceKind } from '../files/file-kinds'

/** More of one student's text than this is not compared. */
const MAX_CHARACTERS = 300_000

export interface Excerpt {
  file: string
  /** Of the first of `lines`, counting from 1. */
  line: number
  lines: string[]
}

export interface Match {
  /** A student's row. */
  left: number
  /** Another's row, or the path of a file of the library. */
  right: number | string
  /** How many tokens are alike. */
  tokens: number
  /** Those tokens as a share, from 0 to 1, of the own tokens of the student who has fewer. */
  share: number
  /** The longest stretches that are alike, side by side. */
  excerpts: [left: Excerpt, right: Excerpt][]
}

export interface Similarity {
  /** Those with the most in common first. */
  matches: Match[]
  /** The rows of students who are linked by matches. */
  groups: number[][]
}

/** The sources that are not the starter's. */
export function filesToCompare(files: FileTexts, starter: FileTexts): FileTexts {
  let room = MAX_CHARACTERS
  return filesWhere(files, (path) => {
    const { length } = files[path]
    if (!sourceKind(path) || files[path] === fileIn(starter, path) || length > room) return false
    room -= length
    return true
  })
}
