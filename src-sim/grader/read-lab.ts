import type { Diagnostic } from '../source/diagnostic'
import type { FileTexts } from '../source/files'
import { libraryTexts } from '../source/library'
import type { Lab, LabReading } from './contract'
import {
  fileIn,
  filesWhere,
  isUnder,
  LAB_FILE,
  movedInto,
  PROOF,
  SOLUTION,
  STARTER,
  subfolder,
} from './format/lab-folder'
import { labSchema } from './lab/lab-schema'
import { References } from './lab/references'
import { YamlFile } from './format/yaml-file'

const NO_LAB_FILE: Diagnostic = {
  file: LAB_FILE,
  line: 1,
  column: 1,
  length: 0,
  severity: 'error',
  message: `This folder is not a lab: it has no ${LAB_FILE}.`,
}

/** Reads and validates the files of a lab's folder. Never throws. */
export function readLab(folder: FileTexts): LabReading {
  const own = filesWhere(folder, (path) => !isUnder(SOLUTION, path) && !isUnder(PROOF, path))
  const text = fileIn(own, LAB_FILE)
  if (text === undefined) return { diagnostics: [NO_LAB_FILE] }

  const yaml = new YamlFile(LAB_FILE, text)
  const settings = yaml.read(labSchema)
  const files = { ...movedInto(STARTER, copiesOf(settings?.shared ?? {})), ...own }
  const starter = subfolder(files, STARTER)
  if (settings) new References(settings, files, starter, yaml).check()
  if (!settings || yaml.diagnostics.length > 0) return { diagnostics: yaml.diagnostics }

  const { id, title, order, goal, minutes, open, runs } = settings
  const steps = settings.steps.map((step) => ({ ...step, text: files[step.text] }))
  const closing = files[settings.closing]
  const figures = filesWhere(files, (path) => path.endsWith('.svg'))
  return {
    lab: { id, title, order, goal, minutes, steps, closing, figures, starter, open, runs, files },
    diagnostics: [],
  }
}

function copiesOf(shared: Record<string, string>): FileTexts {
  return Object.fromEntries(
    Object.entries(shared).map(([name, source]) => [name, fileIn(libraryTexts, source) ?? '']),
  )
}

/** A lab's `solution/` need hold only the files that differ from the starter's. */
export function solutionIn(folder: FileTexts, lab: Lab): FileTexts {
  return { ...lab.starter, ...subfolder(folder, SOLUTION) }
}
