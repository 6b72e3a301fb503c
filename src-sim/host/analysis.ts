import { z } from 'zod'
import { LAB_FILE } from '../grader/format/lab-folder'
import { labSchema } from '../grader/lab/lab-schema'
import { PROOF_FILE, proofSchema } from '../grader/format/proof'
import { YamlFile } from '../grader/format/yaml-file'
import { readLab } from '../grader/read-lab'
import type { Position } from '../language/contract'
import { folds } from '../language/folding'
import { format } from '../language/format/format'
import { listing } from '../language/listing'
import { completions, definition, hover, outline, signatureHelp } from '../language/questions'
import { references } from '../language/references/references'
import { rename, renameTarget } from '../language/references/rename'
import { SchemaHelp } from '../language/schemas/schema-help'
import { Workspace } from '../language/workspace'
import { MANIFEST_FILE, manifestSchema } from '../project/manifest'
import type { ProjectSources } from '../project/program'
import { buildSources, projectSourcesSchema } from '../project/project-sources'
import { command, type Command } from '../rpc/operation'
import type { Diagnostic } from '../source/diagnostic'
import { baseName } from '../source/files'

const inFile = z.object({ sources: projectSourcesSchema, file: z.string() })
const atPosition = inFile.extend({ line: z.int().min(1), column: z.int().min(1) })

const SCHEMAS = new Map([
  [MANIFEST_FILE, new SchemaHelp(manifestSchema)],
  [LAB_FILE, new SchemaHelp(labSchema)],
  [baseName(PROOF_FILE), new SchemaHelp(proofSchema)],
])

function aboutFile<Answer>(
  answer: (workspace: Workspace, file: string) => Answer,
): Command<undefined, z.infer<typeof inFile>, Answer> {
  return command(inFile, (_, { sources, file }) => answer(new Workspace(sources), file))
}

function aboutPosition<Answer>(
  answer: (workspace: Workspace, position: Position) => Answer,
): Command<undefined, z.infer<typeof atPosition>, Answer> {
  return command(atPosition, (_, { sources, ...position }) =>
    answer(new Workspace(sources), position),
  )
}

function diagnoseLab(sources: ProjectSources): Diagnostic[] {
  const proof = new YamlFile(PROOF_FILE, sources.files[PROOF_FILE] ?? '{}')
  proof.read(proofSchema)
  return [...readLab(sources.files).diagnostics, ...proof.diagnostics]
}

/** The editor's questions. They run in a worker, apart from the window and the student's machine. */
export const analysisContract = {
  commands: {
    diagnose: command(
      projectSourcesSchema,
      (_: undefined, sources): Diagnostic[] => buildSources(sources).diagnostics,
    ),
    /** For a teacher's lab folder that is open for editing. */
    diagnoseLab: command(projectSourcesSchema, (_: undefined, sources) => diagnoseLab(sources)),
    hover: aboutPosition(
      (workspace, at) =>
        SCHEMAS.get(baseName(at.file))?.hover(workspace, at) ?? hover(workspace, at),
    ),
    completions: aboutPosition(
      (workspace, at) =>
        SCHEMAS.get(baseName(at.file))?.completions(workspace, at) ?? completions(workspace, at),
    ),
    definition: aboutPosition(definition),
    signatureHelp: aboutPosition(signatureHelp),
    references: aboutPosition(references),
    renameTarget: aboutPosition(renameTarget),
    rename: command(
      atPosition.extend({ newName: z.string() }),
      (_: undefined, { sources, newName, ...position }) =>
        rename(new Workspace(sources), position, newName),
    ),
    outline: aboutFile(outline),
    listing: aboutFile(listing),
    folds: aboutFile(folds),
    format: aboutFile(format),
  },
  views: {},
}

export type AnalysisContract = typeof analysisContract
