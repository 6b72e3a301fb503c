import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { ensureCommands } from '../src-main/runtime/system-packages'
import { run } from './commands'

/** Wine's disk, Windows' Node and a copy of the clone, kept for the next run. */
export const WINE_FOLDER = join(
  process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  'timeslice-wine',
)

const PREFIX = join(WINE_FOLDER, 'prefix')

/** Runs a Windows program, and throws if it fails. */
export async function runInWine(
  command: string[],
  cwd = WINE_FOLDER,
  variables: NodeJS.ProcessEnv = {},
): Promise<void> {
  // Under Wine, Node cannot use a Unix pipe or terminal as a standard stream. A file will do.
  const log = join(WINE_FOLDER, 'output.log')
  const output = fs.openSync(log, 'w')
  const env = {
    PATH: process.env.PATH,
    HOME: homedir(),
    LC_ALL: 'C.UTF-8',
    NO_COLOR: '1',
    WINEPREFIX: PREFIX,
    WINEDEBUG: '-all',
    ...variables,
  }
  const child = spawn('wine', command, { cwd, env, stdio: ['ignore', output, output] })
  spawn('tail', ['--lines=+1', '--follow', `--pid=${child.pid}`, log], { stdio: 'inherit' })
  const [status] = await once(child, 'exit')
  fs.closeSync(output)
  if (status !== 0) throw new Error(`Failed under Wine: ${command.join(' ')}`)
}

/**
 * Vite and Electron's unzipper are written in Rust, whose programs ask this library for random
 * bytes. Debian 12's Wine lacks it, so the call is forwarded to an older function that does the same.
 */
function addMissingLibrary(): void {
  const library = join(PREFIX, 'drive_c/windows/system32/bcryptprimitives.dll')
  if (fs.existsSync(library)) return
  const linker = 'x86_64-w64-mingw32-ld'
  ensureCommands({ [linker]: 'binutils-mingw-w64-x86-64' })
  const exports = join(WINE_FOLDER, 'bcryptprimitives.def')
  fs.writeFileSync(exports, 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n')
  run([linker, '--shared', '--entry=0', '-o', library, exports])
}

export async function prepareWine(): Promise<void> {
  if (process.platform !== 'linux') throw new Error('This runs on Linux only.')
  ensureCommands({ wine: 'wine' })
  fs.mkdirSync(WINE_FOLDER, { recursive: true })
  // Node refuses to start on the older Windows that Wine may pose as.
  await runInWine(['winecfg', '-v', 'win10'])
  addMissingLibrary()
}
