import { stringify } from 'yaml'
import type { Lab } from '@sim/grader/contract'
import { PROOF_FILE, type Excuse } from '@sim/grader/format/proof'
import { mutantsOf } from '@sim/grader/mutation/mutants'
import { tryMutants } from '@sim/grader/mutation/try-mutants'
import type { FileTexts } from '@sim/source/files'
import { counted } from '@sim/source/format'
import { printable } from '@sim/source/printable'
import { EXIT_DONE, EXIT_FAILED } from './exit-status'

/** Prints each survivor as it is found, in the form that excuses it. Gives the exit status. */
export function reportMutants(
  lab: Lab,
  solution: FileTexts,
  excuses: Excuse[],
  only?: string,
): number {
  const isWanted = ({ file }: { file: string }): boolean => only === undefined || file === only
  const mutants = mutantsOf(lab.starter, solution).filter(isWanted)
  if (only !== undefined && mutants.length === 0)
    throw new Error(`The solution of '${lab.id}' adds no code to a file named ${only}.`)

  const counts = { void: 0, killed: 0, excused: 0, survived: 0 }
  const unused = new Set(excuses.filter(isWanted))
  for (const [{ file, lineNumber, line, becomes }, fate] of tryMutants(
    lab,
    solution,
    mutants,
    excuses,
  )) {
    counts[fate.kind]++
    if (fate.kind === 'excused') unused.delete(fate.excuse)
    if (fate.kind !== 'survived') continue
    print(`FAIL  a mutant of ${file}:${lineNumber} passes every check`)
    const entry = stringify([{ file, line, becomes }], { lineWidth: 0, singleQuote: true })
    for (const text of entry.trimEnd().split('\n')) print(`        ${text}`)
  }
  for (const { file, line } of unused)
    print(`FAIL  no survivor needs the excuse for ${file}: ${line}`)

  const { killed, excused, survived } = counts
  const made = counted(killed + excused + survived, 'mutant')
  print(
    `The lab '${lab.id}' has ${made}: ${killed} killed, ${excused} excused, ${survived} surviving.`,
  )
  if (survived > 0)
    print(
      `Add a check that fails each survivor, or list it under 'equivalent' in ${PROOF_FILE}, with a 'because'.`,
    )
  print('')
  return survived + unused.size === 0 ? EXIT_DONE : EXIT_FAILED
}

function print(line: string): void {
  console.log(printable(line))
}
