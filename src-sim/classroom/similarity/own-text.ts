/** Fingerprints of what is left of a project once the starter is taken out. */
import { WinnowFilter } from '@dodona/dolos-core'
import { splitLines, type FileTexts } from '../../source/files'
import { tokensOf, type Token } from './tokens'

/** How many tokens a fingerprint stands for: about two statements. */
export const K = 16

/** A window of 1 keeps every k-gram. Answers are short, so none can be spared. */
const filter = new WinnowFilter(K, 1)

export interface OwnText {
  files: FileTexts
  /** The file and the line of each token. */
  fileOf: string[]
  lineOf: number[]
  /** Where each fingerprint first starts. Repeats count once, as 31 stores in a row should. */
  starts: Map<number, number>
  /** The fingerprint that starts at each token, if one does. */
  hashAt: (number | undefined)[]
}

function fingerprintsOf(tokens: Token[]): { hash: number; start: number }[] {
  return filter.fingerprints(tokens.map(({ shape }) => shape))
}

export class Starter {
  private readonly hashes = new Set<number>()
  private readonly lines = new Set<string>()

  constructor(files: FileTexts) {
    for (const [file, text] of Object.entries(files)) {
      for (const { hash } of fingerprintsOf(tokensOf(file, text))) this.hashes.add(hash)
      for (const line of splitLines(text)) this.lines.add(line.trim())
    }
  }

  ownTextOf(files: FileTexts): OwnText {
    const own: OwnText = { files, fileOf: [], lineOf: [], starts: new Map(), hashAt: [] }
    for (const [file, text] of Object.entries(files)) {
      const tokens = this.ownTokens(file, text)
      const offset = own.lineOf.length
      for (const { line } of tokens) {
        own.fileOf.push(file)
        own.lineOf.push(line)
        own.hashAt.push(undefined)
      }
      for (const { hash, start } of fingerprintsOf(tokens)) {
        own.hashAt[offset + start] = hash
        if (!own.starts.has(hash)) own.starts.set(hash, offset + start)
      }
    }
    return own
  }

  /** A line is the starter's if it is there as written, or if all of it is there but for names. */
  private ownTokens(file: string, text: string): Token[] {
    const tokens = tokensOf(file, text)
    const given = new Uint8Array(tokens.length)
    for (const { hash, start } of fingerprintsOf(tokens))
      if (this.hashes.has(hash)) given.fill(1, start, start + K)
    const lines = splitLines(text)
    const own = new Set(tokens.flatMap(({ line }, index) => (given[index] ? [] : line)))
    return tokens.filter(({ line }) => own.has(line) && !this.lines.has(lines[line - 1].trim()))
  }
}
