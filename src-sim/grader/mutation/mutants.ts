import { diffArrays } from 'diff'
import { detectCommentStyle } from '../../assembler/comment-style'
import { lex, type RawToken } from '../../compiler/preprocessor/lexer'
import { splitLines, type FileTexts } from '../../source/files'
import { isAssemblyPath, isSourcePath } from '../../source/source-names'
import { fileIn } from '../format/lab-folder'
import { assemblyEdits, cEdits, type Edit } from './edits'

/** A solution with one small change. */
export interface Mutant {
  file: string
  lineNumber: number
  /** The code of the changed line, without its comment, before the change and after it. */
  line: string
  becomes: string
  /** The whole of the changed file. */
  text: string
}

/** Every change to a line that the solution adds to the starter. */
export function mutantsOf(starter: FileTexts, solution: FileTexts): Mutant[] {
  return Object.entries(solution).flatMap(([file, text]) => {
    const given = fileIn(starter, file) ?? ''
    if (text === given || !isSourcePath(file)) return []
    const code = codeLines(file, text)
    const added = addedLineNumbers(codeLines(file, given), code)
    const tokens = tokensOf(file, text)
    const mutants = (isAssemblyPath(file) ? assemblyEdits(tokens) : cEdits(tokens))
      .filter(({ first }) => added.has(first.line) && !/^[#.] ?include/.test(code[first.line - 1]))
      .map((edit): Mutant => {
        const [changed, at] = [edited(text, edit), edit.first.line - 1]
        const becomes = codeLines(file, changed)[at]
        return { file, lineNumber: at + 1, line: code[at], becomes, text: changed }
      })
    const distinct = new Map(mutants.map((mutant) => [mutant.text, mutant]))
    return [...distinct.values()].sort((a, b) => a.lineNumber - b.lineNumber)
  })
}

/** Assembly's names, numbers, strings and comments are near enough to C's for one lexer. */
function tokensOf(file: string, text: string): RawToken[] {
  const isClassic = isAssemblyPath(file) && detectCommentStyle(text) === 'classic'
  return lex(file, isClassic ? text.replace(/\|.*/g, '') : text)
}

/** Each line without its comments, and with single spaces. */
function codeLines(file: string, text: string): string[] {
  const lines = splitLines(text).map(() => '')
  for (const { line, spaced, text: token } of tokensOf(file, text))
    lines[line - 1] += spaced ? ` ${token}` : token
  return lines.map((line) => line.trim())
}

function addedLineNumbers(before: string[], after: string[]): Set<number> {
  const kept = diffArrays(before, after).filter(({ removed }) => !removed)
  const isAdded = kept.flatMap(({ value, added }) => value.map(() => added))
  return new Set(isAdded.flatMap((added, index) => (added ? index + 1 : [])))
}

function edited(text: string, { first, last, text: replacement }: Edit): string {
  const lines = splitLines(text)
  const head = lines[first.line - 1].slice(0, first.column - 1)
  const tail = lines[last.line - 1].slice(last.column - 1 + last.length)
  lines.splice(first.line - 1, last.line - first.line + 1, head + replacement + tail)
  return lines.join('\n')
}
