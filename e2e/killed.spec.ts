import { readdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import type { App } from './harness/app'
import { expect, test } from './harness/test'
import { editorText, goToEndOf } from './harness/workspace'

const FILE = 'work/main.uasm'
const MAX_LOST_MS = 2000
/** Long enough that a kill can land inside a save. */
const PROGRAM = `HALT()\n${'// a line that no kill may damage\n'.repeat(8000)}// `

/** When to kill the app, counted from the first key: after a time, or as a save begins. */
const KILLS = [2300, 'save', 700, 'save', 2600, 'save', 520, 'save'] as const

function moment(app: App, kill: (typeof KILLS)[number]): Promise<void> {
  return new Promise((now) => {
    if (kill !== 'save') return void setTimeout(now, kill)
    const watcher = watch(join(app.folder, 'work'), () => {
      watcher.close()
      now()
    })
  })
}

/** Types digits until the app is gone, and gives the time at which each had arrived. */
async function typeUntilKilled(app: App, digit: (index: number) => string): Promise<number[]> {
  const times: number[] = []
  try {
    for (;;) {
      await app.page.keyboard.type(digit(times.length), { delay: 30 })
      times.push(Date.now())
    }
  } catch {
    return times
  }
}

test('killed during typing or a save, the app loses at most two seconds and damages nothing', async ({
  timeslice: app,
}) => {
  test.slow()
  app.writeFiles({ [FILE]: PROGRAM })
  const digit = (index: number): string => String(index % 10)

  for (const [round, kill] of KILLS.entries()) {
    const before = app.readFile(FILE)
    // Only the first launch names the file: the others must find it again by themselves.
    await app.launch(...(round === 0 ? [FILE] : []))
    await goToEndOf(app.page, 'main.uasm')
    expect(readdirSync(join(app.folder, 'work')), 'drafts are cleared').toEqual(['main.uasm'])
    await app.page.keyboard.press('Enter')
    await app.page.keyboard.type('//')

    const typing = typeUntilKilled(app, digit)
    await moment(app, kill)
    const killedAt = Date.now()
    await app.kill()
    const times = await typing

    const after = app.readFile(FILE)
    expect(after.startsWith(before), `round ${round} kept the old text`).toBe(true)
    const saved = after.slice(before.length)
    const typed = (keys: number): string =>
      `\n//${Array.from({ length: keys }, (_, i) => digit(i)).join('')}`
    expect(typed(times.length + 1).slice(0, saved.length)).toBe(saved)
    const due = times.filter((time) => time < killedAt - MAX_LOST_MS).length
    if (due > 0) expect(saved.length).toBeGreaterThanOrEqual(typed(due).length)
  }

  await app.launch()
  await expect(editorText(app.page)).toContainText('HALT()')
  await expect(app.page.getByText('Timeslice started without')).toHaveCount(0)
  expect(app.readFile(FILE).length).toBeGreaterThan(PROGRAM.length)
})

test('when only the window’s process is killed, it comes back with the project', async ({
  timeslice: app,
}) => {
  app.writeFiles({ [FILE]: 'HALT() // ' })
  await goToEndOf(await app.launch(FILE), 'main.uasm')
  await app.page.keyboard.type('12345')
  await expect.poll(() => app.readFile(FILE)).toBe('HALT() // 12345')

  // Playwright cannot follow a page through a crash, so the main process looks at it.
  await app.inMain(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    await new Promise<void>((loaded) => webContents.once('did-finish-load', () => loaded()))
  })
  const shown = (): Promise<string> =>
    app.inMain(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    )
  await expect.poll(shown).toContain('12345')
})
