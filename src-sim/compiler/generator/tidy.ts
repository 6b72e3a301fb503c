/** Removes what plain translation leaves behind: dead code, idle branches and unused labels. */
import type { BranchLine, Line } from './listing'

const ROUNDS = 2

/** Works in place, since a large function's lines are too many to copy at each step. */
export function tidy(lines: Line[]): void {
  for (let round = 0; round < ROUNDS; round++) {
    removeUnusedLabels(lines)
    removeDeadCode(lines)
    removeIdleBranches(lines)
  }
  removeUnusedLabels(lines)
}

function keepOnly(lines: Line[], stays: (line: Line) => boolean): void {
  let length = 0
  for (const line of lines) if (stays(line)) lines[length++] = line
  lines.length = length
}

function removeUnusedLabels(lines: Line[]): void {
  const targets = new Set<string>()
  for (const line of lines) if (line.kind === 'branch') targets.add(line.label)
  keepOnly(lines, (line) => line.kind !== 'label' || line.kept || targets.has(line.label))
}

function removeDeadCode(lines: Line[]): void {
  let reachable = true
  keepOnly(lines, (line) => {
    if (line.kind === 'label' || line.kind === 'verbatim') reachable = true
    const stays = reachable || line.kind === 'comment' || line.kind === 'mark'
    if (line.kind === 'jump' || (line.kind === 'branch' && !line.test)) reachable = false
    return stays
  })
}

/** Goes backwards, so that it knows which labels stand right after each branch. */
function removeIdleBranches(lines: Line[]): void {
  let labelsAhead: string[] = []
  /** A `BR` that was the last line kept, and the labels right after it. */
  let hop: { branch: BranchLine; over: string[] } | undefined
  keepOnly(lines.reverse(), (line) => {
    if (line.kind === 'branch') {
      if (labelsAhead.includes(line.label)) return false
      // A branch of another line stays, so that a breakpoint can be put on it.
      if (line.test && hop?.over.includes(line.label) && hop.branch.origin === line.origin) {
        hop.branch.test = { ...line.test, when: !line.test.when }
        hop = undefined
        return false
      }
      hop = line.test ? undefined : { branch: line, over: labelsAhead }
    } else if (line.kind !== 'mark') hop = undefined
    if (line.kind === 'label') labelsAhead.push(line.label)
    else if (line.kind !== 'comment' && line.kind !== 'mark') labelsAhead = []
    return true
  })
  lines.reverse()
}
