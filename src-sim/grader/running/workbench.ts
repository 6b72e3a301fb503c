/** Builds and runs one submission for one lab, doing each build and each run only once. */
import { buildProject } from '../../project/build'
import { MANIFEST_FILE } from '../../project/manifest'
import type { BuildResult } from '../../project/program'
import type { Diagnostic } from '../../source/diagnostic'
import { filesInMemory, type FileTexts } from '../../source/files'
import type { Lab } from '../contract'
import type { RunSettings } from '../format/run-schema'
import { declaredConstant } from './declared-constant'
import { addedKernelFiles, projectForRun } from './run-project'
import { Trial } from './trial'

export type TrialOrErrors =
  { trial: Trial; errors?: never } | { trial?: never; errors: Diagnostic[] }

export class Workbench {
  private readonly builds = new Map<string, BuildResult>()
  private readonly trials = new Map<string, TrialOrErrors>()
  private readonly constants = new Map<string, number | undefined>()

  constructor(
    private readonly lab: Lab,
    private readonly submission: FileTexts,
  ) {}

  runNamed(name: string): RunSettings {
    const run = this.lab.runs.find((candidate) => candidate.name === name)
    if (!run) throw new Error(`The lab '${this.lab.id}' has no run named '${name}'.`)
    return run
  }

  trial(runName: string, variant = 0): TrialOrErrors {
    return remembered(this.trials, `${runName} ${variant}`, () => {
      const run = this.runNamed(runName)
      const prepared = this.prepare(run, variant)
      if (prepared.trial || !run.kernel || run.project) return prepared
      const kernel = [...run.kernel, ...addedKernelFiles(this.lab, this.submission)]
      return this.prepare({ ...run, kernel }, variant)
    })
  }

  private prepare(run: RunSettings, variant: number): TrialOrErrors {
    const files = projectForRun(this.lab, run, this.submission)
    const { program, diagnostics } = remembered(
      this.builds,
      JSON.stringify([run.project, run.constants, files[MANIFEST_FILE]]),
      () => buildProject(MANIFEST_FILE, filesInMemory(files)),
    )
    if (!program) return { errors: diagnostics.filter(({ severity }) => severity === 'error') }

    const config = { ...program.config, ...run.variants[variant] }
    const constant = (name: string): number | undefined =>
      remembered(
        this.constants,
        JSON.stringify([name, run.project, run.kernel, run.defines, run.constants]),
        () => declaredConstant(name, files),
      )
    return { trial: new Trial({ ...program, config }, run, constant) }
  }
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make())
  return known.get(key) as Value
}

/** Why there is nothing to run, for the student. */
export function describeBuildErrors([{ file, line, message }]: Diagnostic[]): string {
  // A run's timeslice.json is made for it, so its lines are not the student's.
  const place = file === MANIFEST_FILE ? file : `${file}:${line}`
  return `The project does not build. ${place}: ${message}`
}
