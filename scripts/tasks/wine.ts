/**
 * `npm run test:wine` builds the command line and runs its tests on Windows' own Node, under Wine.
 * Arguments go to vitest in place of the default folders. docs/install.md says what this shows.
 */
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { ensureCommands } from '../../src-main/runtime/system-packages'
import { run, tool } from '../commands'
import { prepareWine, runInWine, WINE_FOLDER } from '../wine'

const DEFAULT_TESTS = ['src-main', 'scripts']
/** Many of Windows' paths have a space, or a letter outside ASCII. */
const COPY = join(WINE_FOLDER, 'Zoë’s clone')
/** Debian 12's Wine lacks this socket option, which would fail every `fetch`. */
const WITHOUT_KEEP_ALIVE = `import { Socket } from "node:net"
Socket.prototype.setKeepAlive = function () { return this }`

function windowsNode(): string {
  if (process.env.TIMESLICE_WINDOWS_NODE) return process.env.TIMESLICE_WINDOWS_NODE
  const folder = join(WINE_FOLDER, 'node')
  const node = join(folder, 'node.exe')
  if (fs.existsSync(node)) return node
  try {
    const options = '--yes --quiet --platform win-64 --override-channels --channel conda-forge'
    run(['micromamba', 'create', ...options.split(' '), '--prefix', folder, 'nodejs=22'])
  } catch (error) {
    throw new Error(
      "micromamba could not fetch Windows' Node. Install micromamba, or set " +
        'TIMESLICE_WINDOWS_NODE to the path of a node.exe.',
      { cause: error },
    )
  }
  return node
}

/** The sources as they are now, with the dependencies' builds for Windows. */
function copyClone(): void {
  fs.mkdirSync(COPY, { recursive: true })
  const lock = join(COPY, 'package-lock.json')
  const installedLock = join(COPY, 'node_modules', '.installed-lock.json')
  for (const name of fs.readdirSync(COPY)) {
    if (name !== 'node_modules') fs.rmSync(join(COPY, name), { recursive: true })
  }
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
  const paths = execFileSync('git', listing, { encoding: 'utf8' }).split('\0')
  for (const path of paths.filter(fs.existsSync)) {
    fs.mkdirSync(dirname(join(COPY, path)), { recursive: true })
    fs.copyFileSync(path, join(COPY, path))
  }
  if (fs.existsSync(installedLock) && fs.readFileSync(installedLock).equals(fs.readFileSync(lock)))
    return
  const options = '--os=win32 --cpu=x64 --include=dev --ignore-scripts --no-audit --no-fund'
  run(['npm', 'ci', '--prefix', COPY, '--loglevel=error', ...options.split(' ')])
  fs.copyFileSync(lock, installedLock)
}

/** For packaging/windows.test.ts. */
function buildPathSetup(): string {
  ensureCommands({ makensis: 'nsis' })
  const setup = join(WINE_FOLDER, 'path-setup.exe')
  run(['makensis', '-WX', '-V2', `-DOUTPUT=${setup}`, 'scripts/packaging/fixtures/path.nsi'])
  return setup
}

export default async function wine(args: string[]): Promise<void> {
  await prepareWine()
  const node = windowsNode()
  copyClone()
  const [, vitest] = tool('vitest')
  const tests = args.length > 0 ? args : DEFAULT_TESTS
  const variables = {
    WINEPATH: `Z:${dirname(node)}`,
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(WITHOUT_KEEP_ALIVE)}`,
    TIMESLICE_PATH_SETUP: `Z:${buildPathSetup()}`,
  }
  await runInWine([node, 'scripts/run.mjs', 'build', 'cli'], COPY)
  await runInWine([node, vitest, 'run', ...tests], COPY, variables)
}
