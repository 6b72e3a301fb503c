import { frameName, type Frame } from '../../debugger/call-stack'
import type { DebugInfo } from '../../project/program'
import type { SourceLine } from '../../source/diagnostic'
import { splitLines } from '../../source/files'

const LONGEST_TEXT = 120

export interface QuotedLine extends SourceLine {
  text: string
}

/** An instruction, as a reader would look for it. */
export interface CodePlace {
  pc: number
  /** Its C function, or the label before it. */
  name: string
  source?: QuotedLine
}

const linesByFile = new WeakMap<DebugInfo, Map<string, string[]>>()

export function quoted(debug: DebugInfo, { file, line }: SourceLine): QuotedLine {
  const files = linesByFile.get(debug) ?? new Map<string, string[]>()
  const lines =
    files.get(file) ?? splitLines(Object.hasOwn(debug.sources, file) ? debug.sources[file] : '')
  linesByFile.set(debug, files.set(file, lines))
  const text = (lines[line - 1] ?? '').trim().slice(0, LONGEST_TEXT).replace(/\s+/g, ' ')
  return { file, line, text }
}

export function codePlaceOf(frame: Frame): CodePlace {
  const source = frame.source && quoted(frame.thread.debug, frame.source)
  return { pc: frame.pc, name: frameName(frame), source }
}
