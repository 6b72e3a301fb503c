/** A class whose marks are known. */
import { join } from 'node:path'
import type { Grade } from '@sim/classroom/grading/grade'
import { builtInLab } from '@sim/grader/built-in-labs'
import { patched, PROOF_FILE, proofSchema } from '@sim/grader/format/proof'
import { YamlFile } from '@sim/grader/format/yaml-file'
import { solutionIn } from '@sim/grader/read-lab'
import type { FileTexts } from '@sim/source/files'
import { readLabFolder } from '../src-main/files/lab-folder'

export const CLASS_LAB = 'round-robin'

export interface BenchStudent {
  project: FileTexts
  right: boolean
}

/** Two in three are right, in one of the proof's ways, and the rest make one of its mistakes. */
export function studentsOf(size: number): BenchStudent[] {
  const folder = readLabFolder(join('labs', CLASS_LAB), { withSolution: true })
  const lab = builtInLab(CLASS_LAB)!
  const solution = solutionIn(folder, lab)
  const proof = new YamlFile(PROOF_FILE, folder[PROOF_FILE]).read(proofSchema)
  if (!proof) throw new Error(`The proof of ${CLASS_LAB} cannot be read.`)
  const rightWays = [{ patch: [] }, ...proof.alternatives]
  const required = lab.steps.flatMap(({ challenge, checks }) => (challenge ? [] : checks))
  const mistakes = proof.mistakes.filter(({ check }) => required.some(({ id }) => id === check))
  return Array.from({ length: size }, (_, student) => {
    const right = student % 3 !== 0
    const ways = right ? rightWays : mistakes
    const project = patched(solution, ways[Math.floor(student / 3) % ways.length].patch, folder)
    // No two kernels have the same text or the same image, so no build can be reused.
    project['kernel.c'] += `\nint Student[${student + 1}] = {${student}};\n`
    return { project, right }
  })
}

export function marksAreRight(students: BenchStudent[], grades: Grade[]): boolean {
  return students.every(({ right }, at) => (grades[at].score === grades[at].maxScore) === right)
}
