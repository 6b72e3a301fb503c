import { commands, type Command } from './feature'
import { notifyFailure } from './notices'

export function findCommand(id: string): Command | undefined {
  return commands.value.find((command) => command.id === id)
}

/** Does nothing when the command is disabled. What it throws is shown to the user. */
export async function runCommand(id: string): Promise<void> {
  const command = findCommand(id)
  try {
    if (command && command.enabled !== false) await command.run()
  } catch (error) {
    notifyFailure(error)
  }
}
