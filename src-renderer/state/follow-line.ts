/**
 * Where a line of one text is in another version of it. `exact` is false when the line itself was
 * changed or removed, and the answer is only the place where it used to be.
 */
export function followLine(
  before: readonly string[],
  after: readonly string[],
  line: number,
): { line: number; exact: boolean } {
  const index = line - 1
  const shorter = Math.min(before.length, after.length)
  let head = 0
  while (head < shorter && before[head] === after[head]) head++
  if (index < head) return { line, exact: true }
  let tail = 0
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  if (index >= before.length - tail) {
    return { line: Math.max(1, line + after.length - before.length), exact: true }
  }

  // Among the lines between, take the same occurrence of the same text.
  const text = before[index].trim()
  const occurrences = (lines: readonly string[]): number[] =>
    lines.flatMap((other, at) =>
      at >= head && at < lines.length - tail && other.trim() === text ? [at] : [],
    )
  const found = occurrences(after)
  const same = found[Math.min(occurrences(before).indexOf(index), found.length - 1)]
  if (same !== undefined) return { line: same + 1, exact: true }
  const lastChanged = Math.max(head, after.length - tail - 1)
  return { line: Math.min(index, lastChanged, after.length - 1) + 1, exact: false }
}
