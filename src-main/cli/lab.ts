import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Command } from 'commander'
import { builtInLab, builtInLabs } from '@sim/grader/built-in-labs'
import type { Lab } from '@sim/grader/contract'
import { SOLUTION } from '@sim/grader/format/lab-folder'
import { solutionIn } from '@sim/grader/read-lab'
import { verifyLab, type Finding, type Verification } from '@sim/grader/verify-lab'
import type { FileTexts } from '@sim/source/files'
import { counted } from '@sim/source/format'
import { printable } from '@sim/source/printable'
import { writeFolderAtomically } from '../files/atomic-write'
import { isLabFolder, readLabFolder } from '../files/lab-folder'
import { shellCommand } from '../runtime/shell-command'
import { EXIT_BAD_INPUT, EXIT_DONE, EXIT_FAILED } from './exit-status'
import { findLab, printLabErrors } from './grading/find-lab'
import { alignedRows } from './grading/text-table'
import { reportMutants } from './lab-mutate'
import { addPackCommand } from './lab-pack'

/** In a checkout this holds the course with its solutions. An installed package has none. */
const COURSE_FOLDER = resolve(__dirname, '..', '..', 'labs')

export function addLabCommand(program: Command): void {
  const lab = program.command('lab').description('list, start, verify and pack labs')
  lab
    .command('list')
    .description('list the labs of the course')
    .option('--json', 'write JSON')
    .action(list)
  lab
    .command('start')
    .description("copy a lab's starter into a new folder")
    .argument('<id>', "a lab's id, or the folder or zip of a teacher's own lab")
    .argument('<dir>', 'a folder that is empty or does not exist')
    .option('--solution', "lay the lab's solution over it, if its folder has one")
    .action(start)
  lab
    .command('verify')
    .description("prove that a lab's checks pass its solutions and catch its mistakes")
    .argument('[lab-dir]', "a lab's folder (default: this folder if it is a lab, else the course)")
    .option('--mutate', 'also list the small changes to the solution that no check notices')
    .option('--only <file>', 'with --mutate, change only this file of the solution')
    .action(verify)
  addPackCommand(lab)
}

function list({ json }: { json?: boolean }): void {
  const labs = builtInLabs().map(({ id, title, order, minutes, goal }) => ({
    id,
    title,
    order,
    minutes,
    goal,
  }))
  const rows = labs.map(({ id, title, order, minutes }) => [
    String(order),
    id,
    title,
    `${minutes} min`,
  ])
  console.log(json ? JSON.stringify(labs, null, 2) : alignedRows(rows).join('\n'))
}

async function start(
  name: string,
  dir: string,
  { solution }: { solution?: boolean },
): Promise<void> {
  const lab = await findLab(name)
  writeFolderAtomically(resolve(dir), solution ? solvedProject(name, lab) : lab.starter)
  console.log(printable(`Started "${lab.title}" in ${dir}.`))
  const asLab = builtInLab(name) ? [] : ['--lab', name]
  console.log(`Open it with: ${shellCommand(['timeslice', 'app', dir])}`)
  console.log(`Check it with: ${shellCommand(['timeslice', 'grade', dir, ...asLab])}`)
}

function solvedProject(name: string, lab: Lab): FileTexts {
  const folder = builtInLab(name) ? join(COURSE_FOLDER, name) : name
  if (!existsSync(join(folder, SOLUTION)))
    throw new Error(`This copy of '${lab.id}' has no solution.`)
  return solutionIn(readLabFolder(folder, { withSolution: true }), lab)
}

interface VerifyOptions {
  mutate?: boolean
  only?: string
}

function verify(dir: string | undefined, options: VerifyOptions): void {
  if (options.only !== undefined && !options.mutate) throw new Error('--only needs --mutate.')
  const folder = dir ?? (isLabFolder('.') ? '.' : undefined)
  const statuses = folder === undefined ? verifyCourse(options) : [verifyFolder(folder, options)]
  process.exitCode = Math.max(...statuses)
}

function verifyFolder(folder: string, { mutate, only }: VerifyOptions): number {
  const files = readLabFolder(folder, { withSolution: true })
  const verification = verifyLab(files)
  const { lab, proof, findings, diagnostics } = verification
  if (!lab) {
    printLabErrors(folder, files, diagnostics)
    return EXIT_BAD_INPUT
  }
  const status = report(verification)
  // Every mutant of a solution that fails would seem to be killed.
  const isSolved = findings.some(({ subject, passed }) => subject === 'solution' && passed)
  if (!mutate || !proof || !isSolved) return status
  return Math.max(status, reportMutants(lab, solutionIn(files, lab), proof.equivalent, only))
}

function verifyCourse(options: VerifyOptions): number[] {
  return builtInLabs().map(({ id, files }) => {
    const folder = join(COURSE_FOLDER, id)
    if (isLabFolder(folder)) return verifyFolder(folder, options)
    if (options.mutate)
      throw new Error("The course's solutions are not installed. Give a lab's folder.")
    return report(
      verifyLab(files, { published: true }),
      ' Its solution is not installed, so only the starter was tried.',
    )
  })
}

function report({ lab, findings }: Verification, note = ''): number {
  const failed = findings.filter(({ passed }) => !passed).length
  const verdict = failed === 0 ? `is verified.${note}` : `has ${counted(failed, 'problem')}.`
  console.log(
    [...findings.flatMap(findingLines), `The lab '${lab?.id}' ${verdict}`, '']
      .map(printable)
      .join('\n'),
  )
  return failed === 0 ? EXIT_DONE : EXIT_FAILED
}

function findingLines({ subject, name, passed, detail }: Finding): string[] {
  const heading = `${passed ? 'ok  ' : 'FAIL'}  ${subject}${name === undefined ? '' : ` "${name}"`}`
  if (subject !== 'mistake' && !detail.includes('\n')) return [`${heading}: ${detail}`]
  return [heading, ...detail.split('\n').map((line) => `        ${line}`)]
}
