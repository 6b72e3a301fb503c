import { z } from 'zod'
import type { Position } from '../language/contract'
import { listing } from '../language/listing'
import { completions, definition, hover, outline, signatureHelp } from '../language/questions'
import { Workspace } from '../language/workspace'
import type { Diagnostic } from '../source/diagnostic'
import { buildSources, projectSourcesSchema } from '../project/project-sources'
import { command, type Command } from '../rpc/operation'

const inFile = z.object({ sources: projectSourcesSchema, file: z.string() })
const atPosition = inFile.extend({ line: z.int().min(1), column: z.int().min(1) })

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

/** The editor's questions. They run in a worker, apart from the window and the student's machine. */
export const analysisContract = {
  commands: {
    diagnose: command(
      projectSourcesSchema,
      (_: undefined, sources): Diagnostic[] => buildSources(sources).diagnostics,
    ),
    hover: aboutPosition(hover),
    definition: aboutPosition(definition),
    completions: aboutPosition(completions),
    signatureHelp: aboutPosition(signatureHelp),
    outline: aboutFile(outline),
    listing: aboutFile(listing),
  },
  views: {},
}

export type AnalysisContract = typeof analysisContract
