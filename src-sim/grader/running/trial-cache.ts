/** Builds and runs one submission for one lab, doing each build and each run only once. */
import { buildProject } from '../../project/build'
import { MANIFEST_FILE } from '../../project/manifest'
import type { BuildResult } from '../../project/program'
import type { Diagnostic } from '../../source/diagnostic'
import { filesInMemory, type FileTexts } from '../../source/files'
import type { Lab } from '../contract'
import type { RunSettings } from '../format/run-schema'
import { projectFields } from '../format/project-fields'
import { listed } from '../../processes/diagnoses/explanation'
import { counted } from '../../source/format'
import { declaredConstant } from './declared-constant'
import { addedKernelFiles, ignoredKernelFiles, projectForRun } from './run-project'
import { Trial } from './trial'

export type TrialOrErrors =
  | { trial: Trial; errors?: never; message?: never }
  | { trial?: never; errors: Diagnostic[]; message: string }

export class TrialCache {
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
    if (!program) {
      const errors = diagnostics.filter(({ severity }) => severity === 'error')
      return { errors, message: this.whyNotBuilt(run, files, errors) }
    }

    const config = { ...program.config, ...run.variants[variant] }
    const constant = (name: string): number | undefined =>
      remembered(
        this.constants,
        JSON.stringify([name, run.project, run.kernel, run.defines, run.constants]),
        () => declaredConstant(name, files),
      )
    return { trial: new Trial({ ...program, config }, run, constant) }
  }

  /** A run's project is not quite the student's, which may well build. */
  private whyNotBuilt(run: RunSettings, files: FileTexts, errors: Diagnostic[]): string {
    const own = remembered(this.builds, 'as submitted', () =>
      buildProject(MANIFEST_FILE, filesInMemory(this.submission)),
    )
    if (run.project || !own.program) return describeBuildErrors(errors)
    const ignored = run.kernel ? [] : ignoredKernelFiles(this.lab, this.submission)
    if (ignored.length > 0)
      return `Your project builds, but the checks leave out ${listed(ignored)}: from the library and from checks/, they take only the files that the starter lists. Put the starter's own files back in "kernel", and write your answer there. As it is, ${firstError(errors)}`

    const { programs } = projectFields(files)
    const differences = [
      run.kernel ? [`the kernel files ${run.kernel.join(', ')}`] : [],
      Array.isArray(programs) ? [`${counted(programs.length, 'program')} of the lab's`] : [],
      Object.entries({ ...run.defines, ...run.constants }).map(
        ([name, value]) => `\`${name}\` set to ${value}`,
      ),
    ].flat()
    return `Your project builds, but does not build as this check needs it, with ${listed(differences) || "the lab's settings"}. ${firstError(errors)}`
  }
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make())
  return known.get(key) as Value
}

/** Why there is nothing to run, for the student. */
export function describeBuildErrors(errors: Diagnostic[]): string {
  return `The project does not build. ${firstError(errors)}`
}

function firstError([{ file, line, message }]: Diagnostic[]): string {
  // A run's timeslice.json is made for it, so its lines are not the student's.
  return `${file === MANIFEST_FILE ? file : `${file}:${line}`}: ${message}`
}
