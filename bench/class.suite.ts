/** Whether a large class is graded in flat memory, and how much of a regrade is saved. */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Grade } from '@sim/classroom/grading/grade'
import { packSubmission, packZip } from '@sim/grader/submission'
import { buildCommandLine } from './measure'
import { CLASS_LAB, marksAreRight, studentsOf, type BenchStudent } from './students'
import type { Suite } from './suite'

const [SMALL, LARGE] = [250, 1000]
const REPORT_USAGE = `if (require('node:worker_threads').isMainThread)
  process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`

/** Grades a Canvas download. Scores are kept in `folder`. */
function usageToGrade(students: BenchStudent[], folder: string): { mb: number; seconds: number } {
  const [download, probe] = ['all.zip', 'probe.cjs'].map((name) => join(folder, name))
  const uploads = students.map(({ project }, n) => [`s_${n}_${n}_lab.zip`, packSubmission(project)])
  writeFileSync(download, packZip(Object.fromEntries(uploads)))
  writeFileSync(probe, REPORT_USAGE)
  const command = [
    'out/cli/main.js',
    'grade',
    download,
    '--lab',
    CLASS_LAB,
    '--json',
    '--jobs',
    '2',
  ]
  const { stdout, stderr } = spawnSync(process.execPath, ['--require', probe, ...command], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, XDG_CACHE_HOME: folder },
  })
  if (!marksAreRight(students, JSON.parse(stdout) as Grade[]))
    throw new Error('The marks are wrong.')
  const usage: NodeJS.ResourceUsage = JSON.parse(stderr.slice(stderr.lastIndexOf('{')))
  return { mb: usage.maxRSS / 1024, seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6 }
}

export const suite: Suite = {
  name: 'class',
  async run() {
    buildCommandLine()
    const students = studentsOf(LARGE)
    const folders = [0, 1].map(() => mkdtempSync(join(tmpdir(), 'timeslice-class-')))
    try {
      const small = usageToGrade(students.slice(0, SMALL), folders[0])
      const large = usageToGrade(students, folders[1])
      for (const { project } of students.slice(0, LARGE / 100)) project['kernel.c'] += '// Again\n'
      const again = usageToGrade(students, folders[1])
      return [
        { name: `Peak memory to grade ${LARGE} submissions`, value: large.mb, unit: 'MB' },
        {
          name: `That, against ${SMALL}`,
          value: large.mb / small.mb,
          unit: 'x',
          target: { atMost: 1.3 },
        },
        { name: `CPU time to grade ${LARGE} submissions`, value: large.seconds, unit: 's' },
        {
          name: 'CPU time to regrade them with 1% changed, against that',
          value: again.seconds / large.seconds,
          unit: 'x',
          target: { atMost: 0.2 },
        },
      ]
    } finally {
      for (const folder of folders) rmSync(folder, { recursive: true })
    }
  },
}
