import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { test as base } from 'vitest'

export const REPOSITORY = resolve('.')
const COMMAND = join(REPOSITORY, 'out', 'cli', 'main.js')

export interface Outcome {
  status: number | null
  stdout: string
  stderr: string
}

interface Running {
  child: ChildProcessWithoutNullStreams
  outcome: Promise<Outcome>
}

/** The built `timeslice` command, in a folder of the test's own. */
export class Shell {
  // The temporary folder is behind a link on macOS, and may have a short name on Windows.
  readonly folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'timeslice-cli-')))

  write(files: Record<string, string | Uint8Array>): void {
    for (const [path, data] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true })
      writeFileSync(join(this.folder, path), data)
    }
  }

  read(path: string): Buffer {
    return readFileSync(join(this.folder, path))
  }

  start(...args: string[]): Running {
    return this.watch(spawn(process.execPath, [COMMAND, ...args], { cwd: this.folder }))
  }

  watch(child: ChildProcessWithoutNullStreams): Running {
    const printed = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => (printed[stream] += text))
    }
    return {
      child,
      outcome: once(child, 'close').then(() => ({ status: child.exitCode, ...printed })),
    }
  }

  timeslice(...args: string[]): Promise<Outcome> {
    return this.start(...args).outcome
  }
}

/** Windows lets only administrators and Developer Mode make them, and Wine only pretends to. */
export const canMakeLinks = ((): boolean => {
  const link = join(tmpdir(), `timeslice-link-${randomUUID()}`)
  try {
    symlinkSync('nowhere', link)
    unlinkSync(link)
    return true
  } catch {
    return false
  }
})()

export const test = base.extend<{ shell: Shell }>({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern.
  shell: async ({}, use) => {
    const shell = new Shell()
    await use(shell)
    rmSync(shell.folder, { recursive: true, force: true, maxRetries: 5 })
  },
})
