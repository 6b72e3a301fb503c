import { z } from 'zod'
import { buildProject } from './build'
import type { BuildResult, ProjectSources } from './program'
import { filesInMemory } from '../source/files'

export const projectSourcesSchema = z.object({
  entry: z.string(),
  files: z.record(z.string(), z.string()),
})

export function buildSources({ entry, files }: ProjectSources): BuildResult {
  return buildProject(entry, filesInMemory(files))
}
