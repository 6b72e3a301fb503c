/** Gives a constant of the student's kernel, such as QUANTUM, another value for one run. */
import { lex } from '../../compiler/preprocessor/lexer'
import { splitLines } from '../../source/files'

/**
 * A source file with each definition of the name changed: a macro, or the name and an `=`, as in an
 * enumerator, a variable or an assembly symbol. Every line keeps its number.
 */
export function withConstant(text: string, name: string, value: number): string {
  if (!text.includes(name)) return text
  const lines = splitLines(text)
  const tokens = lex('', text)
  for (let at = tokens.length - 2; at >= 0; at--) {
    if (tokens[at].text !== name) continue
    const isMacro = tokens[at - 1]?.text === 'define'
    if (!isMacro && tokens[at + 1].text !== '=') continue

    const { line } = tokens[at]
    const start = at + (isMacro ? 1 : 2)
    let end = start
    while (
      tokens[end].line === line &&
      tokens[end].kind !== 'end' &&
      !/^[,;}]$/.test(tokens[end].text)
    )
      end++
    const old = tokens.slice(start, end)
    const count = (bracket: string): number => old.filter((token) => token.text === bracket).length
    // Anything but a whole expression on one line is left as it is.
    const isWhole = count('(') === count(')') && /^[\w)]/.test(old.at(-1)?.text ?? '')
    if (!isWhole || (isMacro && !old[0].spaced)) continue
    const last = old[old.length - 1]
    const code = lines[line - 1]
    lines[line - 1] =
      code.slice(0, old[0].column - 1) + value + code.slice(last.column - 1 + last.length)
  }
  return lines.join('\n')
}
