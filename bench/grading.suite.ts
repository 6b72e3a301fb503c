/** How long the built `timeslice grade` takes, from its start to its exit. */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Grade } from '@sim/classroom/grading/grade'
import { builtInLabs } from '@sim/grader/built-in-labs'
import { SOLUTION } from '@sim/grader/format/lab-folder'
import { packSubmission } from '@sim/grader/submission'
import { bestOf, buildCommandLine, secondsOf } from './measure'
import { CLASS_LAB, marksAreRight, studentsOf } from './students'
import type { Measurement, Suite } from './suite'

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

function wholeClass(): Measurement {
  const students = studentsOf(CLASS_SIZE)
  const folder = mkdtempSync(join(tmpdir(), 'timeslice-class-'))
  try {
    students.forEach(({ project }, student) =>
      writeFileSync(join(folder, `${student}.zip`), packSubmission(project)),
    )
    const value = timeToGrade([folder, '--lab', CLASS_LAB, '--jobs', '2'], (grades) =>
      marksAreRight(students, grades),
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
    buildCommandLine()
    return [...builtInLabs().map(({ id }) => oneLab(id)), wholeClass()]
  },
}
