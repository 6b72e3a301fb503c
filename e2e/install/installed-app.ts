import {
  spawn,
  spawnSync,
  type ChildProcess,
  type ChildProcessByStdio,
  type SpawnSyncReturns,
} from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdirSync, mkdtempSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { chromium, expect, type Page } from '@playwright/test'
import { runsAsRoot } from '../../src-main/runtime/system-packages'

const NOBODY = 65534
const ORDINARY_USER = runsAsRoot ? { uid: NOBODY, gid: NOBODY } : {}

/**
 * The app that the .deb installed, run by an ordinary user with Chromium's sandbox on. Its fuses
 * keep Playwright out of the main process, so only the page is driven.
 */
export class InstalledApp {
  readonly home: string
  private child: ChildProcess | undefined

  constructor(folder: string) {
    this.home = join(folder, 'home')
    mkdirSync(this.home)
    for (const path of [folder, this.home]) chmodSync(path, 0o777)
  }

  /** With no display, and nothing on the path but what the command's own script calls. */
  runWithoutNode(command: string, ...args: string[]): SpawnSyncReturns<string> {
    const PATH = mkdtempSync(join(this.home, 'bin-'))
    chmodSync(PATH, 0o755)
    for (const name of ['dirname', 'readlink', 'uname'])
      symlinkSync(`/bin/${name}`, join(PATH, name))
    const env = { HOME: this.home, PATH }
    return spawnSync(command, args, { cwd: this.home, env, encoding: 'utf8', ...ORDINARY_USER })
  }

  start(command: string, ...args: string[]): ChildProcessByStdio<null, null, Readable> {
    return (this.child = spawn(command, args, {
      cwd: this.home,
      env: { HOME: this.home, PATH: '/usr/bin:/bin', DISPLAY: process.env.DISPLAY },
      stdio: ['ignore', 'ignore', 'pipe'],
      detached: true,
      ...ORDINARY_USER,
    }))
  }

  async launch(...paths: string[]): Promise<Page> {
    const child = this.start(
      'timeslice-app',
      '--remote-debugging-port=0',
      '--disable-gpu',
      ...paths,
    )
    let log = ''
    child.stderr.on('data', (text) => (log += text))
    const address = /ws:\/\/127\.0\.0\.1\S+(?=\n)/
    await expect.poll(() => log).toMatch(address)
    const browser = await chromium.connectOverCDP(address.exec(log)![0], { noDefaults: true })
    const [context] = browser.contexts()
    context.setDefaultTimeout(30_000)
    return context.pages()[0] ?? context.waitForEvent('page')
  }

  /** Asks it to quit, as logging out does. */
  async quit(): Promise<void> {
    const exited = once(this.child!, 'exit')
    this.child!.kill('SIGTERM')
    expect(await exited).toEqual([0, null])
    this.child = undefined
  }

  kill(): void {
    if (this.child?.pid && this.child.exitCode === null) process.kill(-this.child.pid, 'SIGKILL')
  }
}
