import { Command, CommanderError } from 'commander'
import { messageOf } from '@sim/source/format'
import { description, version } from '../../package.json'
import { errorCode } from '../files/file-errors'
import { addAppCommand } from './app'
import { addAsmCommand } from './asm'
import { EXIT_BAD_INPUT, EXIT_DONE } from './exit-status'
import { addGradeCommand } from './grade'
import { addLabCommand } from './lab'
import { addRunCommand } from './run'

const program = new Command('timeslice')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride()

addAppCommand(program)
addAsmCommand(program)
addRunCommand(program)
addLabCommand(program)
addGradeCommand(program)

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its message, the help or the version already.
    process.exitCode = error.exitCode === 0 ? EXIT_DONE : EXIT_BAD_INPUT
  } else {
    console.error(`timeslice: error: ${messageOf(error)}`)
    process.exitCode = EXIT_BAD_INPUT
  }
}

process.stdout.on('error', (error) => {
  // A reader such as `head` may leave early, which is no fault.
  if (errorCode(error) !== 'EPIPE') fail(error)
  process.exit()
})

// Left to itself, Commander skips one argument too few when an installed app's Electron runs this.
program.parseAsync(process.argv).catch(fail)
