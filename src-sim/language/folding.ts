/** The runs of lines that the editor can fold away. */
import { isAssemblyPath } from '../source/source-names'
import { isPunctuator, lexFile } from '../compiler/preprocessor/lexer'
import type { SourceLocation } from '../source/diagnostic'
import { parsed } from './assembly-names'
import { assemblyTokens } from './assembly-tokens'
import type { Fold } from './contract'
import type { Workspace } from './workspace'

export function folds(workspace: Workspace, file: string): Fold[] {
  const lines = workspace.lines(file)
  const inAssembly = isAssemblyPath(file)
  const tokens = inAssembly
    ? assemblyTokens(workspace, file)
    : lexFile(file, workspace.text(file)).slice(0, -1)
  const code = inAssembly ? assemblyFolds(workspace, file) : cFolds(workspace, file)
  return [...code, ...commentFolds(lines, tokens)].filter((fold) => fold.endLine > fold.startLine)
}

/** Braces, which keep the closing one in sight, and the branches of `#if`. */
function cFolds(workspace: Workspace, file: string): Fold[] {
  const found: Fold[] = []
  const [braces, branches]: number[][] = [[], []]
  const close = (starts: number[], line: number): void => {
    const startLine = starts.pop()
    if (startLine) found.push({ startLine, endLine: line - 1 })
  }
  const tokens = lexFile(file, workspace.text(file))
  for (const [index, token] of tokens.entries()) {
    const directive = token.first && isPunctuator(token, '#') ? tokens[index + 1].text : ''
    if (/^(?:elif|else|endif)$/.test(directive)) close(branches, token.line)
    if (/^(?:if|ifn?def|elif|else)$/.test(directive)) branches.push(token.line)
    if (isPunctuator(token, '{')) braces.push(token.line)
    if (isPunctuator(token, '}')) close(braces, token.line)
  }
  return found
}

/** Macros, and each label with the code up to the next label or definition. */
function assemblyFolds(workspace: Workspace, file: string): Fold[] {
  const found: Fold[] = []
  let label: Fold | undefined
  for (const statement of parsed(workspace, file).statements) {
    const { line } = statement.at
    if (statement.kind === 'macro') found.push({ startLine: line, endLine: statement.endLine - 1 })
    if (statement.kind === 'label') found.push((label = { startLine: line, endLine: line }))
    else if (['macro', 'segment', 'origin', 'include'].includes(statement.kind)) label = undefined
    else if (label) label.endLine = line
  }
  return found
}

function commentFolds(lines: string[], tokens: readonly SourceLocation[]): Fold[] {
  const hasCode = new Set(tokens.map(({ line }) => line))
  const found: Fold[] = []
  for (const [index, text] of lines.entries()) {
    const line = index + 1
    if (hasCode.has(line) || text.trim() === '') continue
    const last = found.at(-1)
    if (last?.endLine === line - 1) last.endLine = line
    else found.push({ startLine: line, endLine: line, kind: 'comment' })
  }
  return found
}
