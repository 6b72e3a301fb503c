/** How long the built `timeslice grade` takes, from its start to its exit. */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Grade } from '@sim/classroom/grading/grade'
import { builtInLab, builtInLabs } from '@sim/grader/built-in-labs'
import { SOLUTION } from '@sim/grader/format/lab-folder'
import { patched, PROOF_FILE, proofSchema } from '@sim/grader/format/proof'
import { YamlFile } from '@sim/grader/format/yaml-file'
import { solutionIn } from '@sim/grader/read-lab'
import { packSubmission } from '@sim/grader/submission'
import type { FileTexts } from '@sim/source/files'
import { readLabFolder } from '../src-main/files/lab-folder'
import { bestOf, secondsOf } from './measure'
import type { Measurement, Suite } from './suite'

const CLASS_LAB = 'round-robin'
const CLASS_SIZE = 300

function timeToGrade(args: string[], expected: (grades: Grade[]) => boolean): number {
  let output = ''
  const seconds = secondsOf(() => {
    const command = ['out/cli/main.js', 'grade', '--json', '--fresh', ...args]
    output = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1 << 26 }).stdout
  })
  if (!expected(JSON.parse(output))) throw new Error(`The marks for ${args[0]} are wrong.`)
  return seconds
}

const inFull = ({ score, maxScore }: Grade): boolean => score === maxScore

function oneLab(id: string): Measurement {
  const args = [join('labs', id, SOLUTION)]
  const value = bestOf(2, () => timeToGrade(args, (grades) => grades.every(inFull)))
  return { name: `Check the solution of ${id}`, value, unit: 's', target: { atMost: 3 } }
}

/** Two in three are right, in one of the proof's ways, and the rest make one of its mistakes. */
function classOf(folder: FileTexts): { project: FileTexts; right: boolean }[] {
  const solution = solutionIn(folder, builtInLab(CLASS_LAB)!)
  const proof = new YamlFile(PROOF_FILE, folder[PROOF_FILE]).read(proofSchema)
  if (!proof) throw new Error(`The proof of ${CLASS_LAB} cannot be read.`)
  const rightWays = [{ patch: [] }, ...proof.alternatives]
  return Array.from({ length: CLASS_SIZE }, (_, student) => {
    const right = student % 3 !== 0
    const ways = right ? rightWays : proof.mistakes
    const project = patched(solution, ways[Math.floor(student / 3) % ways.length].patch, folder)
    // No two kernels have the same text or the same image, so no build can be reused.
    project['kernel.c'] += `\nint Student[${student + 1}] = {${student}};\n`
    return { project, right }
  })
}

function wholeClass(): Measurement {
  const students = classOf(readLabFolder(join('labs', CLASS_LAB), { withSolution: true }))
  const folder = mkdtempSync(join(tmpdir(), 'timeslice-class-'))
  try {
    students.forEach(({ project }, student) =>
      writeFileSync(join(folder, `${student}.zip`), packSubmission(project)),
    )
    const value = timeToGrade([folder, '--lab', CLASS_LAB, '--jobs', '2'], (grades) =>
      students.every(({ right }, student) => inFull(grades[student]) === right),
    )
    const name = `Grade ${CLASS_SIZE} different submissions of ${CLASS_LAB} on two threads`
    return { name, value, unit: 's', target: { atMost: 60 } }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const suite: Suite = {
  name: 'grading',
  async run() {
    const build = spawnSync(process.execPath, ['scripts/run.mjs', 'build', 'cli'])
    if (build.status !== 0) throw new Error('The command line does not build.')
    return [...builtInLabs().map(({ id }) => oneLab(id)), wholeClass()]
  },
}
