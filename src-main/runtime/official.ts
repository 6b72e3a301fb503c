/** The official Electron, which the `electron` package's own installer downloads and checks. */
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { engines } from '../../package.json'
import { proxyEnvironment } from './proxy'
import { shellCommand } from './shell-command'

const DOWNLOAD_TIMEOUT_MS = 30 * 60_000

/**
 * Runs the installer, whose path is its argument. That prints only "fetch failed" or "terminated",
 * so the cause, which Node's HTTP client publishes, is printed here first.
 */
const WITH_CAUSES = `
require('node:diagnostics_channel').subscribe('undici:request:error', ({ request, error }) => {
  const { message } = error.errors?.[0] ?? error
  if (request.method !== 'CONNECT') console.error('Error: ' + request.origin + ': ' + message)
})
require(process.argv[1])`

function electronPackageOf(packageRoot: string): string {
  return dirname(createRequire(join(packageRoot, 'package.json')).resolve('electron/package.json'))
}

/** The installer writes path.txt last, so an interrupted download does not count. */
export function installedOfficial(packageRoot: string): string | undefined {
  const folder = electronPackageOf(packageRoot)
  const pointer = join(folder, 'path.txt')
  if (!fs.existsSync(pointer)) return undefined
  const executable = join(folder, 'dist', fs.readFileSync(pointer, 'utf8'))
  return fs.existsSync(executable) ? executable : undefined
}

/** The installer requires an ES module. */
export function requireSupportedNode(): void {
  if (process.features.require_module) return
  throw new Error(
    `Electron cannot be installed with Node ${process.versions.node}. Use Node ${engines.node}.`,
  )
}

/** Node's arguments. Throws if the download would have nowhere to go, as after `sudo npm`. */
function installerArguments(packageRoot: string): string[] {
  const folder = electronPackageOf(packageRoot)
  const installer = join(folder, 'install.js')
  try {
    fs.accessSync(folder, fs.constants.W_OK)
  } catch {
    const command = shellCommand(['sudo', process.execPath, installer])
    throw new Error(
      `Electron cannot be installed in ${folder}, which is read-only. Run:\n  ${command}`,
    )
  }
  return ['--no-warnings', '--eval', WITH_CAUSES, installer]
}

/** Gives the executable, or throws the reason that the installer printed. */
function outcome(packageRoot: string, printed: string, proxy: string | undefined): string {
  const executable = installedOfficial(packageRoot)
  if (executable) return executable
  const reason = /^\w*Error\b[^:\n]*: (.+)/m.exec(printed)?.[1] ?? 'the download did not finish'
  const route = proxy ? `through the proxy ${proxy}` : 'with no proxy set'
  const withoutPasswords = `${reason} (${route})`.replace(/\/\/\S+@/g, '//')
  throw new Error(
    `The official Electron could not be downloaded: ${withoutPasswords}.\n` +
      'HTTPS_PROXY chooses a proxy, and ELECTRON_MIRROR a mirror.',
  )
}

export function downloadOfficial(packageRoot: string): string {
  const args = installerArguments(packageRoot)
  const proxy = proxyEnvironment()
  console.error('Downloading Electron…')
  const { stderr } = spawnSync(process.execPath, args, {
    env: { ...process.env, ...proxy },
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  })
  return outcome(packageRoot, stderr, proxy.https_proxy)
}

/** The same without blocking. `signal` ends the installer, and what it had fetched is removed. */
export async function downloadOfficialInBackground(
  packageRoot: string,
  signal: AbortSignal,
): Promise<string> {
  const args = installerArguments(packageRoot)
  const proxy = proxyEnvironment()
  const scratch = fs.mkdtempSync(join(tmpdir(), 'timeslice-download-'))
  const installer = spawn(process.execPath, args, {
    env: { ...process.env, ...proxy, TMPDIR: scratch },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  signal.addEventListener('abort', () => installer.kill())
  let printed = ''
  installer.stderr.on('data', (text) => (printed += text))
  await once(installer, 'close').finally(() => fs.rmSync(scratch, { recursive: true, force: true }))
  return outcome(packageRoot, printed, proxy.https_proxy)
}
