/** The course's folders as the repository has them, with their solutions and proofs. */
import { applyInput } from '../../machine/inputs'
import { ObservedMachine } from '../../processes/observed-machine'
import type { FileTexts } from '../../source/files'
import { builtInLab } from '../built-in-labs'
import type { RunMoment } from '../contract'
import { filesWhere, subfolder } from '../format/lab-folder'
import { patched, type Patch } from '../format/proof'
import { gradeLab } from '../grade-lab'
import { solutionIn } from '../read-lab'

const everything = import.meta.glob<string>(['../../../labs/**/*.*', '!**/*.{ts,zip}'], {
  query: '?raw',
  import: 'default',
  eager: true,
})

export const labIds = Object.keys(everything).flatMap(
  (path) => /labs\/([^/]+)\/lab\.yaml$/.exec(path)?.[1] ?? [],
)

/** All that students get: the library, the examples, and each lab without its answers. */
export const shippedFiles: FileTexts = filesWhere(
  subfolder(everything, '../../../labs'),
  (path) => !/^[^/]+\/(solution|proof|tests)\//.test(path),
)

export function labFolder(id: string): FileTexts {
  return subfolder(everything, `../../../labs/${id}`)
}

export function solutionOf(id: string, ...patch: Patch): FileTexts {
  return patched(solutionIn(labFolder(id), builtInLab(id)!), patch, labFolder(id))
}

/** The message of each check that fails, by its id. */
export function failuresOf(
  id: string,
  project: FileTexts,
  checks?: string[],
): Record<string, string> {
  const report = gradeLab(builtInLab(id)!, project, { checks })
  return Object.fromEntries(
    report.checks.filter(({ passed }) => !passed).map((check) => [check.id, check.message]),
  )
}

/** On the interpreter and without the grader's own player, as the debugger would open it. */
export function replayed({ program, inputs, cycle }: RunMoment): ObservedMachine {
  const machine = new ObservedMachine(program, 'interpreter')
  for (const input of inputs.filter((each) => each.cycle <= cycle)) {
    machine.run(input.cycle - machine.cycles)
    applyInput(machine, input)
  }
  machine.run(cycle - machine.cycles)
  return machine
}
