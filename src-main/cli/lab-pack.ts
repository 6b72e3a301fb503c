import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { studentsLabFiles } from '@sim/classroom/labs/students-lab'
import type { Lab } from '@sim/grader/contract'
import { movedInto } from '@sim/grader/format/lab-folder'
import { markedItemsOf } from '@sim/grader/marked-items'
import { packZip } from '@sim/grader/submission'
import { counted } from '@sim/source/format'
import { printable } from '@sim/source/printable'
import type { Command } from 'commander'
import { writeAtomically } from '../files/atomic-write'
import { isSameFile } from '../files/same-file'
import { findLab } from './grading/find-lab'
import SETUP from './grading/gradescope/setup.sh?raw'
import RUN_AUTOGRADER from './grading/gradescope/run_autograder?raw'

interface PackFlags {
  output: string
  gradescope?: boolean
  challenge?: boolean
}

export function addPackCommand(lab: Command): void {
  lab
    .command('pack')
    .description('make the zip that students open, with no solution, proof or hidden checks')
    .argument('<lab>', "a lab's id or folder")
    .requiredOption('-o, --output <file.zip>', 'the zip to write')
    .option('--gradescope', 'make a Gradescope autograder instead, which has the hidden checks')
    .option('--challenge', "with --gradescope, count the lab's challenges too")
    .action(pack)
}

async function pack(name: string, { output, gradescope, challenge }: PackFlags): Promise<void> {
  const lab = await findLab(name)
  if (isSameFile(name, output)) throw new Error(`${output} is the lab. Choose another name.`)
  writeAtomically(output, gradescope ? autograder(lab, challenge) : packZip(studentsLabFiles(lab)))
  const hidden = markedItemsOf(lab).filter((item) => item.hidden).length
  const purpose = gradescope
    ? 'for Gradescope. Keep it from students'
    : `for students${hidden > 0 ? `, without ${counted(hidden, 'hidden check')}` : ''}`
  console.log(printable(`Packed "${lab.title}" in ${output} ${purpose}.`))
}

/** The lab, this very command, and the two scripts that Gradescope runs. */
function autograder(lab: Lab, challenge = false): Uint8Array {
  const command = readdirSync(__dirname)
    .filter((file) => /\.(js|md)$/.test(file))
    .map((file) => [`timeslice/${file}`, readFileSync(join(__dirname, file))])
  const scripts = {
    'setup.sh': SETUP,
    run_autograder: RUN_AUTOGRADER.replace('--gradescope', challenge ? '--challenge $&' : '$&'),
  }
  // A checkout on Windows may have given them CR LF, which no shell reads.
  const unixScripts = Object.entries(scripts).map(([file, text]) => [
    file,
    text.replaceAll('\r', ''),
  ])
  const files = {
    ...movedInto('lab', lab.files),
    ...Object.fromEntries([...command, ...unixScripts]),
  }
  return packZip(files, Object.keys(scripts))
}
