/**
 * Formatting changes only the blanks within lines. No code moves to another line, so `__LINE__`,
 * breakpoints and the places of errors stay as they are.
 */
import { applyEdits, format as formatJson } from 'jsonc-parser'
import { isAssemblyPath, isJsonPath } from '../../source/source-names'
import { splitLines } from '../../source/files'
import { changeInBuild } from '../build-comparison'
import { isCOrHeader } from '../c-names'
import type { Refusal, TextEdit } from '../contract'
import type { Workspace } from '../workspace'
import { formatAssembly } from './assembly'
import { formatC } from './c'

/** An edit for each line that changes. */
export function format(workspace: Workspace, file: string): TextEdit[] | Refusal {
  const old = workspace.lines(file)
  const edits = formattedLines(workspace, file).flatMap((text, index): TextEdit[] =>
    text === old[index]
      ? []
      : [{ file, line: index + 1, column: 1, length: old[index].length, text }],
  )
  const change = edits.length > 0 && changeInBuild(workspace, workspace.edited(edits))
  return change ? { refusal: `${file} was not formatted. ${change}` } : edits
}

function formattedLines(workspace: Workspace, file: string): string[] {
  if (isAssemblyPath(file)) return formatAssembly(workspace, file)
  if (isCOrHeader(file)) return formatC(workspace, file)
  if (!isJsonPath(file)) return []
  const text = workspace.text(file)
  const options = { insertSpaces: true, tabSize: 2, keepLines: true }
  const lines = splitLines(applyEdits(text, formatJson(text, undefined, options)))
  return lines.length === workspace.lines(file).length ? lines : []
}
