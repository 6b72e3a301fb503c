/** Finds the gaps in a lab's checks: small changes to its solution that still score in full. */
import type { FileTexts } from '../../source/files'
import type { Lab } from '../contract'
import type { Excuse } from '../format/proof'
import { gradeLab } from '../grade-lab'
import { checksDue } from '../marked-items'
import { TrialCache } from '../running/trial-cache'
import type { Mutant } from './mutants'

export type Fate =
  /** It does not build, or builds to the solution's own image. It is no mutant, and is not counted. */
  | { kind: 'void' }
  | { kind: 'killed'; check: string }
  | { kind: 'excused'; excuse: Excuse }
  | { kind: 'survived' }

export function* tryMutants(
  lab: Lab,
  solution: FileTexts,
  mutants: Mutant[],
  excuses: Excuse[],
): Generator<[Mutant, Fate]> {
  const original = new TrialCache(lab, solution)
  let lastKiller: string | undefined

  const fateOf = (mutant: Mutant): Fate => {
    const project = { ...solution, [mutant.file]: mutant.text }
    if (!isNewProgram(lab, original, new TrialCache(lab, project), mutant.file))
      return { kind: 'void' }
    // Neighbouring mutants mostly fail the same check.
    const checks = checksDue(lab, [mutant.file]).sort(
      (a, b) => Number(b === lastKiller) - Number(a === lastKiller),
    )
    const report = gradeLab(lab, project, { checks, stopAtFailure: true })
    const killer = [...report.checks, ...report.challenges].find(({ passed }) => !passed)
    if (killer) return { kind: 'killed', check: (lastKiller = killer.id) }
    const excuse = excuses.find((each) => covers(each, mutant))
    return excuse ? { kind: 'excused', excuse } : { kind: 'survived' }
  }
  for (const mutant of mutants) yield [mutant, fateOf(mutant)]
}

/** A file that no run builds gives a new program too, which no check can then tell from the old. */
function isNewProgram(lab: Lab, original: TrialCache, changed: TrialCache, file: string): boolean {
  let isBuilt = false
  for (const { name, project } of lab.runs) {
    const before = project ? undefined : original.trial(name).trial?.program
    if (!before || !Object.hasOwn(before.debug.sources, file)) continue
    isBuilt = true
    const after = changed.trial(name).trial?.program.image
    if (!after) return false
    if (after.length !== before.image.length || after.some((byte, at) => byte !== before.image[at]))
      return true
  }
  return !isBuilt
}

function covers({ file, line, becomes }: Excuse, mutant: Mutant): boolean {
  return file === mutant.file && line === mutant.line && (becomes?.includes(mutant.becomes) ?? true)
}
