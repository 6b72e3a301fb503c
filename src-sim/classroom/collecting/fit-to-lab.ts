/** Gives a student's files the names that the lab expects, and fills the gaps from the starter. */
import type { Lab } from '../../grader/contract'
import { fileIn } from '../../grader/format/lab-folder'
import { projectFields } from '../../grader/format/project-fields'
import { MANIFEST_FILE } from '../../project/manifest'
import { baseName, folderOf, isBuiltInPath, splitLines, type FileTexts } from '../../source/files'
import { DATA_FILES, isCopyOf, isManifest, sourceKind } from '../files/file-kinds'
import { compareCopies } from './candidates'
import { includedNames, type ProjectFile } from './project-files'

/** How much of a starter's file another must hold to be taken for it under any name. */
const MIN_RESEMBLANCE = 0.6

/** As much of a lab as it takes to tell a student's files apart. */
export type LabOutline = Pick<Lab, 'id' | 'starter' | 'open' | 'steps'>

export interface FittedProject {
  files: FileTexts
  used: ProjectFile[]
  /** A sentence for each file that could not be read, and that the project needs. */
  unreadable: string[]
  warnings: string[]
  /** The student has changed or added to the starter's sources. */
  changed: boolean
}

export function manifestAmong(files: ProjectFile[]): FileTexts {
  const copies = files.filter(({ path }) => isManifest(path))
  const { text } = preferred(copies, MANIFEST_FILE, undefined) ?? {}
  return text === undefined ? {} : { [MANIFEST_FILE]: text }
}

/** Throws when loose files have nothing to do with the lab. */
export function fitToLab(read: ProjectFile[], loose: boolean, lab: LabOutline): FittedProject {
  const kernel = kernelFilesOf(manifestAmong(read))
  const expected = new Set([...DATA_FILES, ...kernel, ...Object.keys(lab.starter)])
  const included = includedNames(read)
  const isIncluded = ({ path }: ProjectFile): boolean => included.has(baseName(path).toLowerCase())
  /** Nothing refers to these by the names that they have. */
  const spare = new Set(
    read.filter(
      (file) =>
        !expected.has(file.path) &&
        (!isIncluded(file) || expected.has(baseName(file.path).toLowerCase())),
    ),
  )
  const named = new Map(read.filter((file) => !spare.has(file)).map((file) => [file.path, file]))
  const warnings: string[] = []
  const shown = (files: ProjectFile[]): string => files.map(({ handed }) => handed.path).join(', ')

  for (const path of expected) {
    const original = fileIn(lab.starter, path)
    const exact = named.get(path)
    const copies = [...spare].filter(
      (file) =>
        isCopyOf(baseName(file.path), baseName(path)) &&
        (loose || folderOf(file.path) === folderOf(path)),
    )
    const choice = preferred(exact ? [exact, ...copies] : copies, path, original)
    if (!choice || copies.length === 0) continue
    copies.forEach((file) => spare.delete(file))
    named.set(path, choice)
    const others = [exact ?? [], copies].flat().filter((file) => file !== choice)
    const rest = others.length > 0 ? `, and not ${shown(others)}` : ''
    warnings.push(`${choice.handed.path} was graded as ${path}${rest}.`)
  }

  for (const [path, original] of Object.entries(lab.starter)) {
    const exact = named.get(path)
    if (exact && exact.text !== original) continue
    const rivals = [...spare].filter(
      (file) => file.text !== original && likelyOriginal(file, lab.starter) === path,
    )
    const choice = preferred(rivals, path, original)
    if (!choice) continue
    if (exact && !loose) {
      warnings.push(`${path} is the starter's, unchanged. ${shown(rivals)} was not graded.`)
      continue
    }
    spare.delete(choice)
    named.set(path, choice)
    warnings.push(`${choice.handed.path} was graded as ${path}, which it resembles.`)
  }

  const isStarters = (path: string): boolean =>
    !DATA_FILES.includes(path) && Object.hasOwn(lab.starter, path)
  if (loose && ![...named.keys()].some(isStarters)) throw new Error(noSuchFile(read))
  if (!loose) for (const file of spare) named.set(file.path, file)
  else if (spare.size > 0)
    warnings.push(`The lab has no file like ${shown([...spare])}, which was left out.`)

  // A whole project may have dropped some of the starter's files on purpose.
  const isPartial = loose || kernel.some((path) => !named.has(path) && isStarters(path))
  const missing = isPartial ? Object.keys(lab.starter).filter((path) => !named.has(path)) : []
  const workFiles = [
    ...lab.open,
    ...lab.steps.flatMap((step) => (step.challenge ? [] : step.files)),
  ]
  const telling = missing.filter((path) => !loose || workFiles.includes(path))
  if (telling.length > 0)
    warnings.push(
      `It has no ${telling.join(', ')}. The starter's ${telling.length > 1 ? 'were' : 'was'} used instead.`,
    )

  const texts = [...named].flatMap(([path, { text }]) => (text === undefined ? [] : [[path, text]]))
  return {
    files: Object.fromEntries([...missing.map((path) => [path, lab.starter[path]]), ...texts]),
    used: [...named.values()],
    unreadable: [...named].flatMap(([path, file]) =>
      file.cause && (expected.has(path) || isIncluded(file)) ? cannotRead(file) : [],
    ),
    warnings,
    changed: [...named].some(
      ([path, { text }]) => !DATA_FILES.includes(path) && text !== fileIn(lab.starter, path),
    ),
  }
}

export function cannotRead({ handed, cause }: ProjectFile): string {
  return `Cannot read ${handed.path}: ${cause}.`
}

function noSuchFile(read: ProjectFile[]): string {
  const { path } = read.find((file) => sourceKind(file.path)) ?? read[0]
  return `It has no ${MANIFEST_FILE}, and no file of the starter is named ${path}. Hand in the whole project.`
}

function kernelFilesOf(project: FileTexts): string[] {
  const { kernel } = projectFields(project)
  if (!Array.isArray(kernel)) return []
  return kernel.map((path) => String(path).normalize()).filter((path) => !isBuiltInPath(path))
}

/** One that differs from the starter's, then the last uploaded, the rightly named, the last copy. */
function preferred(
  copies: ProjectFile[],
  path: string,
  original: string | undefined,
): ProjectFile | undefined {
  const isUntouched = ({ text }: ProjectFile): number => Number(text === original)
  return [...copies].sort(
    (a, b) =>
      isUntouched(a) - isUntouched(b) ||
      b.handed.order - a.handed.order ||
      Number(b.path === path) - Number(a.path === path) ||
      compareCopies(b.path, a.path),
  )[0]
}

/** The starter's file of which this one holds the most lines, or whose name ends its own. */
function likelyOriginal(file: ProjectFile, starter: FileTexts): string | undefined {
  const kind = sourceKind(file.path)
  const own = telltaleLines(file.text ?? '')
  const words = baseName(file.path)
    .toLowerCase()
    .split(/[-_ .]/)
  const resemblance = (path: string): number => {
    const lines = [...telltaleLines(starter[path])]
    const byName = words.at(-2) === baseName(path).toLowerCase().split('.')[0] ? MIN_RESEMBLANCE : 0
    return byName + lines.filter((line) => own.has(line)).length / Math.max(lines.length, 3)
  }
  return Object.keys(starter)
    .filter((path) => kind !== undefined && sourceKind(path) === kind)
    .map((path) => ({ path, share: resemblance(path) }))
    .filter(({ share }) => share >= MIN_RESEMBLANCE)
    .sort((a, b) => b.share - a.share)[0]?.path
}

function telltaleLines(text: string): Set<string> {
  const lines = splitLines(text).map((line) => line.replace(/\s/g, ''))
  return new Set(lines.filter((line) => line.length > 3))
}
