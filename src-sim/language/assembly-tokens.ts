import { Scanner, type TokenKind } from '../assembler/scanner'
import type { SourceLocation } from '../source/diagnostic'
import { parsed } from './assembly-names'
import type { Workspace } from './workspace'

export interface AssemblyToken extends SourceLocation {
  kind: TokenKind
  text: string
}

/** A file's tokens without its line ends, as the parser would meet them. */
export function assemblyTokens(workspace: Workspace, file: string): AssemblyToken[] {
  const scanner = new Scanner(file, workspace.text(file), parsed(workspace, file).style)
  const tokens: AssemblyToken[] = []
  for (let isPath = false; scanner.kind !== 'end'; scanner.next()) {
    if (scanner.kind === 'newline') scanner.parentheses = 0
    else {
      if (isPath && scanner.kind !== 'string') scanner.rescanAsPath()
      if (scanner.is('(')) scanner.parentheses++
      if (scanner.is(')') && scanner.parentheses > 0) scanner.parentheses--
      tokens.push({ ...scanner.at, kind: scanner.kind, text: scanner.text })
    }
    isPath = scanner.kind === 'name' && scanner.text === '.include'
  }
  return tokens
}
