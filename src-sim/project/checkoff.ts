/** Judges a program's `.tcheckoff` or `.pcheckoff`. Its URL is never contacted. */
import { counted, hex } from '../source/format'
import type { Checkoff } from './program'

/** What the JavaScript BSim and the Java one add to a checksum. A file may be for either. */
const CHECKSUM_OFFSETS = [36036, 36038]
/** The Java BSim does not compare this `.pcheckoff` sum. */
const NO_CHECKSUM = 0

export interface CheckoffEvidence {
  /** Java's `String.hashCode` of everything written to console 0. */
  consoleHash: number
  /** The word at a physical address, or undefined past the end of memory. */
  readWord(address: number): number | undefined
}

export interface CheckoffResult {
  name: string
  passed: boolean
  /** A whole sentence or two, which names the check-off. */
  message: string
}

export function evaluateCheckoff(checkoff: Checkoff, evidence: CheckoffEvidence): CheckoffResult {
  const { name } = checkoff
  const failure = failureOf(checkoff, evidence)
  const message = `Check-off "${name}" ${failure ? `failed: ${failure}` : 'passed'}.`
  return { name, passed: !failure, message }
}

function failureOf(checkoff: Checkoff, evidence: CheckoffEvidence): string | undefined {
  if (checkoff.kind === 'console') {
    const mismatch = checksumMismatch(evidence.consoleHash, checkoff.checksum)
    return mismatch && `the console's text has ${mismatch}`
  }
  if (checkoff.checksum !== NO_CHECKSUM) {
    const mismatch = checksumMismatch(checkoff.wordSum, checkoff.checksum)
    if (mismatch) return `its .verify lines have ${mismatch}. Use the course's file unchanged`
  }
  const wrong = checkoff.words
    .map((word) => ({ ...word, found: evidence.readWord(word.address) }))
    .filter(({ value, found }) => found === undefined || found >>> 0 !== value >>> 0)
  if (wrong.length === 0) return undefined
  const [{ address, value, found }] = wrong
  const holds = found === undefined ? 'is past the end of memory' : `holds ${hex(found)}`
  const others = wrong.length > 1 ? `, with ${counted(wrong.length - 1, 'more word')} wrong` : ''
  return `the word at ${hex(address)} ${holds}, and ${hex(value)} is expected${others}`
}

function checksumMismatch(sum: number, expected: number): string | undefined {
  const checksums = CHECKSUM_OFFSETS.map((offset) => (sum + offset) | 0)
  if (checksums.includes(expected | 0)) return undefined
  return `the checksum ${checksums[0]}, and ${expected} is expected`
}
