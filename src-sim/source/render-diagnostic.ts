import type { Diagnostic } from './diagnostic'
import { splitLines, UnreadableFile, type FileSource } from './files'
import { withLibrary } from './library'
import { printable } from './printable'

/** Of a longer line, only this many columns around the place are shown. */
const SHOWN_COLUMNS = 160

/** `file:line:column: error: message`, then the line and a caret when the line is given. */
export function renderDiagnostic(diagnostic: Diagnostic, lineText?: string): string {
  const { file, line, column, length, severity, message } = diagnostic
  const heading = printableWithTabs(`${file}:${line}:${column}: ${severity}: ${message}`)
  if (!lineText?.trim()) return heading
  const from = lineText.length > SHOWN_COLUMNS ? Math.max(0, column - SHOWN_COLUMNS / 2) : 0
  const shown = printableWithTabs(lineText.slice(from, from + SHOWN_COLUMNS))
  // Tabs are kept, so that the caret lines up at any tab width.
  const indent = shown.slice(0, column - 1 - from).replace(/[^\t]/g, ' ')
  const underlined = Math.min(length, shown.length - indent.length)
  return `${heading}\n${shown}\n${indent}^${'~'.repeat(Math.max(0, underlined - 1))}`
}

/** Each diagnostic with its line from `files`, without a final newline. */
export function renderDiagnostics(
  diagnostics: readonly Diagnostic[],
  files: FileSource,
  shownPath = (path: string): string => path,
): string {
  const paths = new Set(diagnostics.map(({ file }) => file))
  const lines = new Map([...paths].map((path) => [path, linesOf(path, withLibrary(files))]))
  return diagnostics
    .map((each) =>
      renderDiagnostic(
        { ...each, file: shownPath(each.file) },
        lines.get(each.file)?.[each.line - 1],
      ),
    )
    .join('\n')
}

function linesOf(path: string, files: FileSource): string[] {
  try {
    return splitLines(files.read(path) ?? '')
  } catch (error) {
    if (error instanceof UnreadableFile) return []
    throw error
  }
}

/** Tabs stay, so that the caret lines up. */
function printableWithTabs(text: string): string {
  return text.split('\t').map(printable).join('\t')
}
