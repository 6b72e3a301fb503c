/** The comment that explains a definition: the one beside it, or else the lines just above. */

const MAX_LINES = 12
const MAX_LINE_LENGTH = 400
const BESIDE = {
  bars: /(?:\/\/+|\/\*+|\s\|+;?)(.*?)(?:\*\/.*)?$/,
  plain: /(?:\/\/+|\/\*+)(.*?)(?:\*\/.*)?$/,
}
const ALONE = /^\s*(?:\/\/+|\/\*+|\|+;?|\*(?=\s|\/|$))(.*?)(?:\*?\/\s*)?$/

/** `bars` is for the classic dialect, where `|` starts a comment. */
export function commentOn(lines: string[], line: number, bars = false): string | undefined {
  const textOf = (index: number): string => (lines[index] ?? '').slice(0, MAX_LINE_LENGTH)
  const code = textOf(line - 1).replace(/"(?:[^"\\]|\\.)*"/g, '""')
  const beside = BESIDE[bars ? 'bars' : 'plain'].exec(code)?.[1].trim()
  const above: string[] = []
  for (let index = line - 2; above.length < MAX_LINES; index--) {
    const comment = ALONE.exec(textOf(index))?.[1]
    if (comment === undefined) break
    // A row of dashes or stars only divides the file.
    if (!/^\s*[-=*]{3}/.test(comment)) above.unshift(comment.trim())
  }
  const isLabel = /^\s*[\w$.@]+:/.test(code)
  // Beside a label, a comment is more often about the instruction there.
  const choices = isLabel ? [above.join(' '), beside] : [beside, above.join(' ')]
  return choices.find((text) => text?.trim())?.trim()
}
