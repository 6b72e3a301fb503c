/** The lines of a generated file, kept as data until needless branches have been removed. */
import type { SourceLine } from '../../source/diagnostic'
import { splitLines } from '../../source/files'
import type { GeneratedFile } from '../contract'
import type { AssemblyPlace } from '../debug-info'

export interface BranchLine {
  kind: 'branch'
  /** Absent when it is always taken. */
  test?: { register: string; when: boolean }
  label: string
  origin: SourceLine | null
}

export type Line =
  | BranchLine
  /** A `jump` never goes on to the next line. Anything may happen in `verbatim` assembly. */
  | {
      kind: 'statement' | 'jump' | 'verbatim'
      text: string
      note?: string
      origin: SourceLine | null
    }
  /** One that is `kept` stays even if no branch goes to it. */
  | { kind: 'label'; label: string; kept: boolean }
  | { kind: 'comment'; text: string }
  /** Its place is filled in when the file is written. */
  | { kind: 'mark'; place: AssemblyPlace }

const INDENT = ' '.repeat(8)
const NOTE_COLUMN = 32
const LINES_PER_BATCH = 1024

export function statement(text: string, origin: SourceLine | null = null, note?: string): Line {
  return { kind: 'statement', text, note, origin }
}

export function comment(text: string): Line {
  return { kind: 'comment', text }
}

export function keptLabel(label: string): Line {
  return { kind: 'label', label, kept: true }
}

export function verbatim(assembly: string, origin: SourceLine | null): Line[] {
  return splitLines(assembly).map((line) => ({ kind: 'verbatim', text: line.trim(), origin }))
}

export function mark(lines: Line[]): AssemblyPlace {
  const place = { file: '', line: 0 }
  lines.push({ kind: 'mark', place })
  return place
}

function textOf(line: Exclude<Line, { kind: 'mark' }>): string {
  switch (line.kind) {
    case 'label':
      return `${line.label}:`
    case 'comment':
      return line.text && `// ${line.text}`
    case 'branch': {
      const { test, label } = line
      return (
        INDENT + (test ? `${test.when ? 'BT' : 'BF'}(${test.register}, ${label})` : `BR(${label})`)
      )
    }
    default:
      return (
        INDENT + (line.note ? `${line.text.padEnd(NOTE_COLUMN - 1)} // ${line.note}` : line.text)
      )
  }
}

/** Turns lines into text a batch at a time, so that a large file is never held as objects. */
export class FileWriter {
  private readonly batches: string[] = []
  private readonly origins: GeneratedFile['origins'] = []

  constructor(
    private readonly path: string,
    private readonly source?: string,
  ) {}

  write(lines: Line[]): void {
    const texts: string[] = []
    for (const line of lines) {
      if (line.kind === 'mark') {
        line.place.file = this.path
        line.place.line = this.origins.length + 1
      } else {
        if (texts.length === LINES_PER_BATCH) this.batches.push(texts.splice(0).join('\n'))
        texts.push(textOf(line))
        this.origins.push('origin' in line ? line.origin : null)
      }
    }
    if (texts.length > 0) this.batches.push(texts.join('\n'))
  }

  finish(): GeneratedFile {
    const { path, source, origins } = this
    return { path, source, text: `${this.batches.join('\n')}\n`, origins }
  }
}
