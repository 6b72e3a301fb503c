/** Puts together the project for one run: the student's kernel, and the lab's everything else. */
import { machineSchema, MANIFEST_FILE } from '../../project/manifest'
import {
  folderOf,
  isBuiltInPath,
  joinInside,
  LIBRARY_PREFIX,
  type FileTexts,
} from '../../source/files'
import { libraryTexts } from '../../source/library'
import { looseName } from '../../source/source-names'
import type { Lab } from '../contract'
import { withConstant } from '../format/constants'
import { withGivenFiles } from '../format/given-files'
import {
  CHECKS,
  fileIn,
  filesWhere,
  isUnder,
  movedInto,
  STARTER,
  subfolder,
} from '../format/lab-folder'
import { fieldsOf, projectFields, type Fields } from '../format/project-fields'
import type { RunSettings } from '../format/run-schema'

/** The starter's user programs run from this copy, whatever the student has made of theirs. */
const STARTER_COPY = `${CHECKS}/${STARTER}`

export function projectForRun(lab: Lab, run: RunSettings, submission: FileTexts): FileTexts {
  const own = run.project ? subfolder(lab.files, run.project) : withGivenFiles(lab, submission)
  const base = run.project ? projectFields(own) : starterFields(lab, submission)
  const fields = {
    ...base,
    kernel: run.kernel ?? base.kernel,
    programs: run.programs ?? base.programs,
    defines: { ...withValues(fieldsOf(base.defines), run.constants), ...run.defines },
    machine: { ...fieldsOf(base.machine), ...run.machine },
  }
  const labsOwn = {
    ...filesWhere(lab.files, (path) => isUnder(CHECKS, path)),
    ...movedInto(STARTER_COPY, lab.starter),
  }
  return {
    ...withConstants(
      filesWhere(own, (path) => !isReserved(path)),
      run.constants,
    ),
    ...unshadowedLibrary(own, labsOwn),
    ...labsOwn,
    [MANIFEST_FILE]: JSON.stringify(fields, null, 2),
  }
}

function withValues(defines: Fields, constants: RunSettings['constants'] = {}): Fields {
  const defined = Object.entries(constants).filter(([name]) => Object.hasOwn(defines, name))
  return { ...defines, ...Object.fromEntries(defined) }
}

function withConstants(files: FileTexts, constants: RunSettings['constants'] = {}): FileTexts {
  const changed = (text: string): string =>
    Object.entries(constants).reduce(
      (soFar, [name, value]) => withConstant(soFar, name, value),
      text,
    )
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, changed(text)]))
}

/** The files that the student has added to the kernel, which a run's own `kernel` cannot know of. */
export function addedKernelFiles(lab: Lab, submission: FileTexts): string[] {
  const kernel = listOf(starterFields(lab, submission).kernel).map(String)
  return kernel.filter((file) => !isBuiltInPath(file) && fileIn(lab.starter, file) === undefined)
}

/** The kernel's files that the student has listed, and that no run takes. */
export function ignoredKernelFiles(lab: Lab, submission: FileTexts): string[] {
  const taken = listOf(starterFields(lab, submission).kernel)
  return listOf(projectFields(submission).kernel)
    .filter((file) => !taken.includes(file))
    .map(String)
}

/** The machine settings that the student has changed, and that the run does not take from them. */
export function ignoredSettings(lab: Lab, run: RunSettings, submission: FileTexts): string[] {
  if (run.project) return []
  const given = fieldsOf(projectFields(lab.starter).machine)
  const known = machineSchema.safeParse(projectFields(submission).machine).data ?? {}
  return Object.entries(known)
    .filter(([name, value]) => value !== given[name] && !(name in (run.machine ?? {})))
    .map(([name]) => name)
}

/**
 * An include looks in the project's folder before the library, so a student's own beta.uasm could
 * rewrite the lab's programs. A copy of the real one beside each of them is found first.
 */
function unshadowedLibrary(own: FileTexts, labsOwn: FileTexts): FileTexts {
  const taken = new Set(Object.keys(own).map(looseName))
  const folders = new Set(Object.keys(labsOwn).map(folderOf))
  return Object.fromEntries(
    Object.entries(libraryTexts).flatMap(([path, text]) => {
      const name = path.slice(LIBRARY_PREFIX.length)
      return taken.has(looseName(name))
        ? [...folders].map((folder) => [`${folder}/${name}`, text])
        : []
    }),
  )
}

function isReserved(path: string): boolean {
  return isUnder(CHECKS, path.toLowerCase()) || isBuiltInPath(path)
}

/** The starter's timeslice.json, with the two fields that are the student's to change. */
function starterFields(lab: Lab, submission: FileTexts): Fields {
  const starter = projectFields(lab.starter)
  const submitted = projectFields(submission)
  const given = listOf(starter.kernel)
  const kernel = listOf(submitted.kernel).filter(
    (file) => given.includes(file) || !isReserved(joinInside('', String(file)) ?? ''),
  )
  return {
    ...starter,
    kernel: kernel.length > 0 ? kernel : given,
    defines: { ...fieldsOf(starter.defines), ...fieldsOf(submitted.defines) },
    programs: starter.programs && listOf(starter.programs).map(fieldsOf).map(fromStarterCopy),
  }
}

function fromStarterCopy(program: Fields): Fields {
  const sources = listOf(program.sources).map(String)
  return {
    ...program,
    sources: sources.map((file) => (isBuiltInPath(file) ? file : `${STARTER_COPY}/${file}`)),
  }
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}
