import fuzzysort from 'fuzzysort'
import { ref } from 'vue'
import type { Command } from '../platform/feature'

const MAX_RECENT = 5

/** What the palette was opened with, or undefined while it is closed. */
export const paletteQuery = ref<string>()
/** The ids of the commands last run from it, the latest first. */
const recent = ref<string[]>([])

export interface Match {
  command: Command
  title: string
  /** The places in the title of the characters that matched. */
  indexes: readonly number[]
}

export function rememberChoice({ id }: Command): void {
  recent.value = [id, ...recent.value.filter((other) => other !== id)].slice(0, MAX_RECENT)
}

/**
 * The enabled commands whose titles hold the letters of each word in order, the best first.
 * With no query, those used last come first.
 */
export function matchingCommands(commands: Command[], query: string): Match[] {
  const all = commands
    .filter(({ enabled }) => enabled !== false)
    .map((command): Match => {
      const title = command.submenu ? `${command.submenu}: ${command.title}` : command.title
      return { command, title, indexes: [] }
    })
  if (query.trim() === '') {
    const age = ({ command }: Match): number =>
      recent.value.indexOf(command.id) + 1 || MAX_RECENT + 1
    return all.sort((a, b) => age(a) - age(b))
  }
  // A menu's name alone would match as well as a whole title does.
  const withMenu = ({ command, title }: Match): string => `${command.menu ?? ''} ${title}`
  const keys = ['title', 'command.title', withMenu]
  return fuzzysort.go(query, all, { keys, threshold: 0, limit: 0 }).map((found) => {
    const { obj: match } = found
    const [inWhole, inOwn] = found
    const start = match.title.length - match.command.title.length
    return { ...match, indexes: [...inWhole.indexes, ...inOwn.indexes.map((at) => start + at)] }
  })
}
