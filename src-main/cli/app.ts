import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { finished } from 'node:stream/promises'
import type { Command } from 'commander'
import { requireDisplay } from '../runtime/display'
import {
  electronArguments,
  electronEnvironment,
  findElectron,
  installedElectron,
  retryOfficial,
} from '../runtime/electron'
import { sandboxCure } from '../runtime/sandbox'
import { EXIT_DONE, EXIT_FAILED } from './exit-status'

const PACKAGE_ROOT = resolve(__dirname, '..', '..')
const MAX_LOG_LENGTH = 16_384
const LAST_OUTPUT_MS = 500

export function addAppCommand(program: Command): void {
  program
    .command('app')
    .description('open the window')
    .argument('[path]', 'a source file, a project folder, a lab folder or a snapshot')
    .action(openWindow)
}

async function openWindow(path: string | undefined): Promise<void> {
  if (path !== undefined && !existsSync(path))
    throw new Error(`There is no file or folder ${path}.`)
  requireDisplay()
  const paths = path === undefined ? [] : [resolve(path)]
  // An installer's command runs on the app's own executable.
  if (process.versions.electron) return runUntilClosed(process.execPath, paths)
  const isLaterStart = installedElectron(PACKAGE_ROOT) !== undefined
  const { executable, official } = findElectron(PACKAGE_ROOT)
  const closed = new AbortController()
  if (isLaterStart && !official) void retryOfficial(PACKAGE_ROOT, closed.signal)
  await runUntilClosed(executable, [PACKAGE_ROOT, ...paths]).finally(() => closed.abort())
}

async function runUntilClosed(executable: string, args: string[]): Promise<void> {
  const app = spawn(executable, [...electronArguments(), ...args], {
    stdio: ['inherit', 'inherit', 'pipe'],
    env: electronEnvironment(),
  })
  let log = ''
  app.stderr.on('data', (text) => (log = (log + text).slice(-MAX_LOG_LENGTH)))
  app.stderr.pipe(process.stderr)
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal))
  const [status] = await once(app, 'exit')
  // A program that the app opened, such as a file manager, may hold the pipe for much longer.
  await finished(app.stderr, { signal: AbortSignal.timeout(LAST_OUTPUT_MS) }).catch(() =>
    app.stderr.destroy(),
  )
  const cure = status === 0 ? undefined : sandboxCure(executable, log)
  if (cure) console.error(`\n${cure}`)
  process.exitCode = status === 0 ? EXIT_DONE : EXIT_FAILED
}
