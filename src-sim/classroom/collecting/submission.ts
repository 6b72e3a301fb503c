/** Picks the project to grade out of whatever a student handed in. */
import type { Lab } from '../../grader/contract'
import { labOfProject, projectFields } from '../../grader/format/project-fields'
import { studentIn, type Student } from '../../grader/student'
import { MANIFEST_FILE, MANIFEST_VERSION } from '../../project/manifest'
import { baseName, type FileTexts } from '../../source/files'
import { messageOf } from '../../source/format'
import { ignore, locationOf, type IgnoredFile } from '../files/entry'
import { isProjectFile } from '../files/file-kinds'
import { candidatesAmong, type Candidate } from './candidates'
import {
  cannotRead,
  fitToLab,
  manifestAmong,
  type FittedProject,
  type LabOutline,
} from './fit-to-lab'
import type { HandIn } from './hand-in'
import { Allowance, readProjectFiles } from './project-files'
import { unpack, type HandedFile, type Unpacked } from './unpack'

/** Gives the lab to grade a project as, from the id that it names. Throws when there is none. */
export type LabChooser<L> = (named: string | undefined) => L

export interface Work<L = Lab> {
  lab: L
  files: FileTexts
  /** The lab that its timeslice.json names. */
  named?: string
  /** Who the student says they are. */
  student?: Student
  /** A sentence for each file that the project needs, and that could not be read. */
  unreadable: string[]
}

/** Every file of the hand-in is in `graded` or in `ignored`, or lies within what is. */
export type Submission<L = Lab> = {
  graded: string[]
  ignored: IgnoredFile[]
  warnings: string[]
} & ({ work: Work<L>; error?: never } | { work?: never; error: string })

type Reading<L> = { candidate: Candidate } & (
  | { work: Work<L>; fitted: FittedProject; error?: never }
  | { work?: never; fitted?: never; error: string }
)

/** Never throws. */
export async function readSubmission<L extends LabOutline>(
  handIn: HandIn,
  chooseLab: LabChooser<L>,
): Promise<Submission<L>> {
  let unpacked: Unpacked
  try {
    unpacked = await unpack(handIn.uploads)
  } catch (error) {
    const ignored = handIn.uploads.map(({ entry }) => ignore(entry, 'it has too many files'))
    return { error: messageOf(error), graded: [], ignored, warnings: [] }
  }
  const candidates = candidatesAmong(unpacked.files)
  const reading = await bestReading(candidates, chooseLab)
  const used = new Set(reading?.fitted?.used.flatMap((file) => (file.cause ? [] : file.handed)))
  const causes = new Map(reading?.fitted?.used.map(({ handed, cause }) => [handed, cause]))
  const reasonToIgnore = (file: HandedFile): string => {
    if (!isProjectFile(baseName(file.path))) return 'it is not a source file'
    if (!reading?.work) return 'the hand-in could not be graded'
    return causes.get(file) ?? 'it is not part of the project that was graded'
  }
  const account = {
    graded: [...used].map(({ entry }) => locationOf(entry)),
    ignored: [
      ...handIn.ignored,
      ...unpacked.ignored,
      ...unpacked.files.flatMap((file) =>
        used.has(file) ? [] : ignore(file.entry, reasonToIgnore(file)),
      ),
    ],
  }
  if (!reading?.work) {
    const reasons = [...unpacked.problems.slice(0, 3), ...(reading ? [reading.error] : [])]
    return { ...account, error: reasons.join(' ') || noSources(handIn, unpacked), warnings: [] }
  }
  const passedOver = candidates.filter((candidate) => candidate !== reading.candidate)
  const warnings = [...unpacked.problems, ...reading.fitted.warnings]
  if (passedOver.length > 0) {
    const others = passedOver.slice(0, 5).map(describe).join('; ')
    warnings.unshift(
      `It holds more than one answer. Graded: ${describe(reading.candidate)}. Left out: ${others}.`,
    )
  }
  return { ...account, work: reading.work, warnings }
}

/** The first candidate without a drawback, or else the first with the least. */
async function bestReading<L extends LabOutline>(
  candidates: Candidate[],
  chooseLab: LabChooser<L>,
): Promise<Reading<L> | undefined> {
  const allowance = new Allowance()
  let best: Reading<L> | undefined
  for (const candidate of candidates) {
    const reading = await readCandidate(candidate, allowance, chooseLab)
    if (!best || drawbackOf(reading) < drawbackOf(best)) best = reading
    if (drawbackOf(best) === 0) break
  }
  return best
}

function drawbackOf({ work, fitted }: Reading<LabOutline>): number {
  if (!work) return 4
  if ((work.named ?? work.lab.id) !== work.lab.id) return 3
  if (!fitted.changed) return 2
  return work.unreadable.length > 0 ? 1 : 0
}

async function readCandidate<L extends LabOutline>(
  candidate: Candidate,
  allowance: Allowance,
  chooseLab: LabChooser<L>,
): Promise<Reading<L>> {
  try {
    const read = await readProjectFiles(candidate, allowance)
    const manifest = manifestAmong(read)
    const failed = read.find(({ cause }) => cause)
    if (failed && (candidate.loose ? read.every(({ cause }) => cause) : !manifest[MANIFEST_FILE]))
      throw new Error(cannotRead(failed))
    const { version } = projectFields(manifest)
    if (typeof version === 'number' && version > MANIFEST_VERSION)
      throw new Error(
        `Its ${MANIFEST_FILE} is of version ${version}, and this Timeslice reads version ${MANIFEST_VERSION}.`,
      )
    const named = labOfProject(manifest)
    const lab = chooseLab(named)
    const fitted = fitToLab(read, candidate.loose, lab)
    const { files, unreadable } = fitted
    return { candidate, fitted, work: { lab, files, named, unreadable, student: studentIn(files) } }
  } catch (error) {
    return { candidate, error: messageOf(error) }
  }
}

function describe({ root, loose, files }: Candidate): string {
  if (!loose) return root || 'the project'
  const sources = files.filter(({ path }) => isProjectFile(baseName(path)))
  return `${sources
    .slice(0, 5)
    .map(({ path }) => path)
    .join(', ')}${sources.length > 5 ? ' and more' : ''}`
}

function noSources({ uploads, attempt }: HandIn, { files }: Unpacked): string {
  const earlier = attempt > 1 ? ' An earlier attempt may have some.' : ''
  if (uploads.length === 0)
    return `It has no source files, only text typed into the site.${earlier}`
  const others = files.slice(0, 3).map(({ path }) => path)
  return `It has no source files${others.length > 0 ? `, only ${others.join(', ')}` : ''}.${earlier}`
}
