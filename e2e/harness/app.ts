import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test'
import type { DesktopBridge } from '../../src-sim/host/bridge'
import {
  electronArguments,
  electronEnvironment,
  installedElectron,
} from '../../src-main/runtime/electron'
import { answerNextDialog, clickMenuItem, inMain, type MainTask } from './main-process'

/** npm's scripts run there. */
export const REPOSITORY = resolve('.')

/** The command that starts the app as built in this clone. */
export function builtApp(): string[] {
  const runtime = installedElectron(REPOSITORY)
  if (!runtime) throw new Error('There is no Electron runtime yet. Use `npm run e2e`.')
  return [runtime.executable, ...electronArguments(), REPOSITORY]
}

/** The real app, run as one user whose folders outlive a relaunch. */
export class App {
  readonly userData: string
  readonly documents: string
  /** What the window threw or logged as an error. A test that expects one takes it out. */
  readonly errors: string[] = []
  command = builtApp()
  electron!: ElectronApplication
  page!: Page
  isRunning = false

  /** `folder` is the test's own, and the app's working folder. */
  constructor(readonly folder: string) {
    this.userData = join(folder, 'user-data')
    this.documents = join(folder, 'documents')
  }

  get environment(): Record<string, string> {
    return {
      ...electronEnvironment(),
      TIMESLICE_USER_DATA: this.userData,
      TIMESLICE_DOCUMENTS: this.documents,
      // The trash is here.
      XDG_DATA_HOME: join(this.folder, 'data'),
    }
  }

  /** Later launches go through this line of shell, in which `"$@"` stands for the app. */
  startThrough(line: string): void {
    const [executable, ...args] = builtApp()
    const script = join(this.folder, 'start.sh')
    writeFileSync(script, `#!/bin/sh\nset -- '${executable}' "$@"\n${line}\n`, { mode: 0o755 })
    this.command = [script, ...args]
  }

  /** Starts the app on `paths`, and waits until the window has something in it. */
  async launch(...paths: string[]): Promise<Page> {
    const [executablePath, ...args] = this.command
    this.electron = await _electron.launch({
      executablePath,
      // A virtual display has no GPU, and emulating one is slower than drawing without.
      args: [...args, '--disable-gpu', ...paths],
      env: this.environment,
      cwd: this.folder,
      colorScheme: null,
      chromiumSandbox: true,
    })
    this.isRunning = true
    this.electron.process().once('exit', () => (this.isRunning = false))
    this.page = await this.electron.firstWindow()
    this.page.setDefaultTimeout(30_000)
    this.page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message))
    this.page.on('console', (line) => line.type() === 'error' && this.errors.push(line.text()))
    await this.page.locator('#app > *').first().waitFor({ state: 'attached' })
    return this.page
  }

  /** Quits as a user does. */
  async quit(): Promise<void> {
    const exited = once(this.electron.process(), 'exit')
    await this.inMain(({ app }) => void setImmediate(() => app.quit()))
    await exited
  }

  async relaunch(...paths: string[]): Promise<Page> {
    await this.quit()
    return this.launch(...paths)
  }

  /** Ends all of the app's processes at once, as a power cut would. */
  async kill(): Promise<void> {
    if (!this.isRunning) return
    const child = this.electron.process()
    const exited = once(child, 'exit')
    // Playwright starts the app as the leader of a process group.
    if (process.platform === 'win32')
      await this.inMain(({ app }) => void setImmediate(() => app.exit()))
    else process.kill(-child.pid!, 'SIGKILL')
    await exited
  }

  /** Runs `task` in the main process, with Electron's API. It cannot use the test's variables. */
  inMain<Result, Argument = undefined>(
    task: MainTask<Argument, Result>,
    argument?: Argument,
  ): Promise<Result> {
    return inMain(this.electron, task, argument as Argument)
  }

  /** Sends a request as the window would. */
  readonly invoke = ((name: string, payload: unknown) =>
    this.page.evaluate(
      ([name, payload]) => Reflect.get(window, 'timeslice').invoke(name, payload),
      [name, payload],
    )) as DesktopBridge['invoke']

  /** The next native open or save dialog chooses `path`; null cancels it. */
  answerDialog(path: string | null): Promise<void> {
    return this.inMain(answerNextDialog, path && resolve(this.folder, path))
  }

  /** Clicks a native menu item, named by its command's id or its label, once it is enabled. */
  async menu(idOrLabel: string): Promise<void> {
    await expect
      .poll(() => this.inMain(clickMenuItem, idOrLabel), { message: `menu item ${idOrLabel}` })
      .toBe('clicked')
  }

  async setTheme(theme: 'light' | 'dark'): Promise<void> {
    await this.invoke('app.setAppearance', { theme })
    await this.page.waitForFunction(
      (name) => matchMedia(`(prefers-color-scheme: ${name})`).matches,
      theme,
    )
  }

  /** The size of the page in screen pixels. */
  async setSize(width: number, height: number, zoom = 1): Promise<void> {
    await this.invoke('app.setAppearance', { zoom })
    await this.inMain(
      ({ BrowserWindow }, size) =>
        BrowserWindow.getAllWindows()[0].setContentSize(size.width, size.height),
      { width, height },
    )
    await expect.poll(() => this.page.evaluate(() => innerWidth)).toBeCloseTo(width / zoom, -1)
  }

  /** Saves the page as a PNG. Playwright's own screenshot crops a zoomed window. */
  async screenshot(path: string): Promise<void> {
    await this.page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    )
    const png = await this.inMain(async ({ BrowserWindow }) =>
      (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
    )
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, png, 'base64')
  }

  /** Writes files into the test's folder, as another program would. Gives that folder. */
  writeFiles(files: Record<string, string | Uint8Array>): string {
    for (const [path, data] of Object.entries(files)) {
      mkdirSync(dirname(resolve(this.folder, path)), { recursive: true })
      writeFileSync(resolve(this.folder, path), data)
    }
    return this.folder
  }

  readFile(path: string): string {
    return readFileSync(resolve(this.folder, path), 'utf8')
  }
}
