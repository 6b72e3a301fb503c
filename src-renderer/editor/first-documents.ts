import type { ProjectSources } from '@sim/project/program'

const MAX_TABS = 5

/** The tabs of a project that was never opened: its sources, in the order its entry names them. */
export function firstDocuments({ entry, files }: ProjectSources): string[] {
  if (!entry.endsWith('.json')) return [entry]
  const mention = (path: string): number => files[entry]?.indexOf(JSON.stringify(path)) ?? -1
  const named = Object.keys(files).filter((path) => mention(path) >= 0)
  return named.length > 0
    ? named.sort((a, b) => mention(a) - mention(b)).slice(0, MAX_TABS)
    : [entry]
}
