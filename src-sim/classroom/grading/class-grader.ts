/**
 * Grades a download, for the command line and the window alike. Only results are kept: a student's
 * files are read when a worker is free for them, and read again if they are wanted later.
 */
import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import type { Lab } from '../../grader/contract'
import { MANIFEST_FILE } from '../../project/manifest'
import { messageOf } from '../../source/format'
import type { Download, HandIn } from '../collecting/hand-in'
import { readSubmission, type Submission, type Work } from '../collecting/submission'
import type { IgnoredFile } from '../files/entry'
import { filesToCompare, type Similarity } from '../similarity/matches'
import { allChecks, type Grade, type Scores } from './grade'
import type { JobRunner } from './jobs'

/** Scores by a hash of the lab and the project. It must hold those of one build of Timeslice only. */
export interface ScoreCache {
  get(key: string): Scores | undefined
  set(key: string, scores: Scores): void
}

export interface GraderSettings {
  jobs: JobRunner
  /** Without it, each project is graded as the lab that it names, which `findLab` must know. */
  lab?: Lab
  findLab?(id: string): Lab | undefined
  challenge: boolean
  cache?: ScoreCache
  /** Once it is aborted, no further student is started. */
  signal?: AbortSignal
}

export interface Row {
  handIn: HandIn
  grade: Grade
}

export interface ClassResults {
  /** In the order of the download. */
  rows: Row[]
  /** What belongs to no student. */
  ignored: IgnoredFile[]
}

const NO_SCORES: Scores = { lab: null, score: 0, maxScore: 0, checks: [], written: [] }

export class ClassGrader {
  private readonly labHashes = new Map<Lab, string>()

  constructor(readonly settings: GraderSettings) {}

  async grade(download: Download, onRow?: (row: Row) => void): Promise<ClassResults> {
    const all = await this.forEach(download.handIns, async (handIn) => {
      const row = { handIn, grade: await this.gradeOne(handIn) }
      onRow?.(row)
      return row
    })
    const isStray = ({ handIn, grade }: Row): boolean => !!handIn.stray && grade.graded.length === 0
    const strays = all
      .filter(isStray)
      .map(({ grade }) => ({ file: grade.dir, reason: 'it is like no file of the lab' }))
    const rows = all.filter((row) => !isStray(row))
    flagSharedIds(rows)
    return { rows, ignored: [...download.ignored, ...strays] }
  }

  /** Compares the students who answered the same lab. Their numbers are indexes of `rows`. */
  async findSimilar(rows: Row[]): Promise<Similarity> {
    const own = await this.forEach(rows, async ({ handIn }) => {
      const { work } = await this.read(handIn)
      return work && { lab: work.lab, files: filesToCompare(work.files, work.lab.starter) }
    })
    const labs = [...new Set(own.flatMap((each) => each?.lab ?? []))].map((lab) => ({
      starter: lab.starter,
      students: own.flatMap((each, row) => (each?.lab === lab ? { row, files: each.files } : [])),
    }))
    return this.settings.jobs.call('findSimilar', labs)
  }

  read(handIn: HandIn): Promise<Submission> {
    return readSubmission(handIn, (named) => this.settings.lab ?? this.labNamed(named))
  }

  /** As many at once as there are workers. Throws if the signal is aborted meanwhile. */
  async forEach<Item, Result>(
    items: Item[],
    work: (item: Item) => Promise<Result>,
  ): Promise<Result[]> {
    const { jobs, signal } = this.settings
    const results: Result[] = []
    const waiting = items.entries()
    const lane = async (): Promise<void> => {
      for (const [index, item] of waiting) {
        results[index] = await work(item)
        signal?.throwIfAborted()
      }
    }
    await Promise.all(Array.from({ length: Math.min(jobs.size, items.length) }, lane))
    return results
  }

  private labNamed(id: string | undefined): Lab {
    if (id === undefined)
      throw new Error(`It has no ${MANIFEST_FILE} that names a lab. Say which with --lab.`)
    const lab = this.settings.findLab?.(id)
    if (lab) return lab
    throw new Error(
      `It answers '${id}', which is no lab of the course. Give that lab's folder with --lab.`,
    )
  }

  private async gradeOne(handIn: HandIn): Promise<Grade> {
    const { work, error, graded, ignored, warnings } = await this.read(handIn)
    const { dir, site, late, attempt, submittedAt } = handIn
    // What a site says of a student outranks what they say themselves.
    const claimed = site ? undefined : work?.student
    const student = {
      id: claimed?.id || handIn.student.id,
      name: claimed?.name || handIn.student.name,
    }
    const outcome = work ? await this.gradeWork(work) : await this.refuse(error, this.settings.lab)
    return {
      ...{ dir, ...outcome, student, late, attempt, submittedAt },
      ...{ warnings: [...warnings, ...outcome.warnings], graded, ignored },
    }
  }

  private async gradeWork(work: Work): Promise<Outcome> {
    const { lab, named, unreadable } = work
    let scores: Scores
    try {
      scores = await this.scoresOf(work)
    } catch (error) {
      this.settings.signal?.throwIfAborted()
      return this.refuse(`Grading was given up: ${messageOf(error)}.`, lab)
    }
    const warnings = [...unreadable]
    if (named !== undefined && named !== lab.id)
      warnings.push(`Is this the right submission? Its ${MANIFEST_FILE} names the lab '${named}'.`)
    const checks = scores.checks.map((check) =>
      check.passed ? check : { ...check, message: [check.message, ...warnings].join(' ') },
    )
    const mayHaveCostPoints = unreadable.length > 0 && allChecks(scores).some((c) => !c.passed)
    if (!mayHaveCostPoints) return { ...scores, checks, warnings }
    const others = warnings.slice(unreadable.length)
    return { ...scores, checks, warnings: others, error: unreadable.slice(0, 3).join(' ') }
  }

  private async scoresOf({ lab, files }: Work): Promise<Scores> {
    const { jobs, cache, challenge } = this.settings
    const labHash = this.labHashes.get(lab) ?? hashOf(lab.files)
    this.labHashes.set(lab, labHash)
    const key = hashOf([labHash, challenge, files])
    const known = cache?.get(key)
    if (known) return known
    const scores = await jobs.call('score', { lab, files, challenge })
    cache?.set(key, scores)
    return scores
  }

  private async refuse(error: string, lab: Lab | undefined): Promise<Outcome> {
    const { jobs, challenge } = this.settings
    const scores = lab ? await jobs.call('refuse', { lab, reason: error, challenge }) : NO_SCORES
    return { ...scores, error, warnings: [] }
  }
}

type Outcome = Scores & Pick<Grade, 'error' | 'warnings'>

function hashOf(value: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(value))))
}

/** Students type their own id on export, so two hand-ins may claim the same. */
function flagSharedIds(rows: Row[]): void {
  const first = new Map<string, Grade>()
  for (const { grade } of rows) {
    const { id } = grade.student
    const other = first.get(id)
    if (!other) first.set(id, grade)
    else {
      grade.warnings.push(`${other.dir} gives the same id, ${id}.`)
      other.warnings.push(`${grade.dir} gives the same id, ${id}.`)
    }
  }
}
