/** Downloads made in memory, and graded without workers. */
import { builtInLab } from '../../grader/built-in-labs'
import { packZip } from '../../grader/submission'
import { solutionOf } from '../../grader/testing/course'
import { readDownload } from '../collecting/download'
import type { Entry, Storage } from '../files/entry'
import { ClassGrader, type ClassResults } from '../grading/class-grader'
import type { Grade } from '../grading/grade'
import { classJobs, type JobRunner } from '../grading/jobs'

export const LAB = 'round-robin'
export const lab = builtInLab(LAB)!
/** With the challenge left alone. */
export const right = { ...lab.starter, 'kernel.c': solutionOf(LAB)['kernel.c'] }
export const wrong = {
  ...right,
  'kernel.c': right['kernel.c'].replace('TOD % QUANTUM', 'TOD % (QUANTUM + 1)'),
}

export function fileOf(name: string, bytes: Uint8Array): Entry {
  const storage: Storage = {
    list: async () => [],
    read: async (_, offset, length) => bytes.slice(offset, offset + length),
    locate: () => name,
  }
  return { name, kind: 'file', size: bytes.length, modified: 0, storage, path: '' }
}

/** Shared, so that the same project is graded once in a file of tests. */
const cache = new Map()

export function graderOf(settings = {}): ClassGrader {
  const jobs: JobRunner = {
    size: 1,
    call: async (name, request) => classJobs[name](request as never) as never,
  }
  return new ClassGrader({ jobs, lab, challenge: false, cache, ...settings })
}

export async function gradeZip(
  files: Parameters<typeof packZip>[0],
  settings = {},
): Promise<ClassResults & { grades: Grade[] }> {
  const download = await readDownload([fileOf('all.zip', packZip(files))])
  const results = await graderOf(settings).grade(download)
  return { ...results, grades: results.rows.map(({ grade }) => grade) }
}
