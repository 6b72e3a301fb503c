import { ref } from 'vue'
import type { Command } from '../platform/feature'

/** What the palette was opened with, or undefined while it is closed. */
export const paletteQuery = ref<string>()

export function paletteTitle(command: Command): string {
  return command.submenu ? `${command.submenu}: ${command.title}` : command.title
}

/** The enabled commands that hold every word of the query, those that start with it first. */
export function matchingCommands(commands: Command[], query: string): Command[] {
  const wanted = query.trim().toLowerCase()
  const words = wanted.split(/\s+/)
  const rank = (command: Command): number => {
    const title = command.title.toLowerCase()
    return title === wanted ? 0 : title.startsWith(wanted) ? 1 : 2
  }
  return commands
    .filter((command) => {
      const text = `${command.menu ?? ''} ${paletteTitle(command)}`.toLowerCase()
      return command.enabled !== false && words.every((word) => text.includes(word))
    })
    .sort((a, b) => rank(a) - rank(b))
}
