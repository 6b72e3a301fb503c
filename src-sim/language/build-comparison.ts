import type { BuildResult } from '../project/program'
import { buildSources } from '../project/project-sources'
import type { Diagnostic } from '../source/diagnostic'
import type { Workspace } from './workspace'

/**
 * The last check on a change that should leave the program as it is: says what it would break.
 * A program that holds `renamed` as text, through `assert` or `__func__`, is bound to differ.
 */
export function changeInBuild(
  before: Workspace,
  after: Workspace,
  renamed?: string,
): string | undefined {
  const [old, next] = [buildSources(before.sources), buildSources(after.sources)]
  const known = new Set(errorsOf(old).map(lineOf))
  const added = errorsOf(next).find((error) => !known.has(lineOf(error)))
  if (added) return `That would cause an error at ${lineOf(added)}: ${added.message}`
  if (!old.program || !next.program) return undefined
  const [was, is] = [old.program.image, next.program.image]
  if (was.length === is.length && was.every((byte, index) => byte === is[index])) return undefined
  if (renamed && new TextDecoder().decode(was).includes(renamed)) return undefined
  return 'That would change what the program does.'
}

function errorsOf({ diagnostics }: BuildResult): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error')
}

function lineOf({ file, line }: Diagnostic): string {
  return `${file}:${line}`
}
