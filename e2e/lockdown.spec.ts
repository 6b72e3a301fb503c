import { once } from 'node:events'
import fs from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { REPOSITORY } from './harness/app'
import { expect, test } from './harness/test'

test('the window has no Node, network, navigation, new window or permission', async ({ app }) => {
  const { page } = app
  let connections = 0
  const server = createServer((socket) => {
    connections++
    socket.destroy()
  }).unref()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  const secret = `file://${app.writeFiles({ 'secret.txt': 'secret' })}/secret.txt`
  const home = page.url()

  await test.step('it is sandboxed and isolated', async () => {
    const preferences = await app.inMain(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]
      return Reflect.get(webContents, 'getLastWebPreferences').call(webContents)
    })
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    })
    expect(await page.evaluate('typeof require + typeof process')).toBe('undefinedundefined')
  })

  await test.step('only the app’s own scripts run', async () => {
    const violations = await page.evaluate(async () => {
      const blocked: string[] = []
      const third = new Promise<void>((done) =>
        addEventListener('securitypolicyviolation', ({ blockedURI }) => {
          if (blocked.push(blockedURI) === 3) done()
        }),
      )
      const script = (fields: object): Node =>
        Object.assign(document.createElement('script'), fields)
      document.head.append(script({ text: 'document.title = "ran"' }))
      document.head.append(script({ src: 'data:text/javascript,document.title = "ran"' }))
      setTimeout('document.title = "ran"')
      await third
      return blocked
    })
    expect(violations.sort()).toEqual(['data', 'eval', 'inline'])
    expect(await page.title()).toBe('Timeslice')
  })

  await test.step('the grader’s worker may compile WebAssembly, and no more', async () => {
    const started = page.waitForEvent('worker', (worker) => worker.url().includes('grading'))
    await app.answerDialog(join(REPOSITORY, 'labs/interrupt-cycle'))
    await app.menu('lab.openFolder')
    const worker = await started
    await expect(page.getByLabel('Lab text')).toBeVisible()
    const outcomes = await worker.evaluate(async (url) => {
      // Outside the debugger's own call, which may do anything.
      await new Promise((later) => setTimeout(later))
      const emptyModule = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])
      const attempts = [
        () => new WebAssembly.Module(emptyModule),
        () => Reflect.construct(Function, ['']),
        () => fetch(url),
      ]
      const settled = await Promise.allSettled(attempts.map(async (attempt) => attempt()))
      return settled.map(({ status }) => status)
    }, `http://${host}/`)
    expect(outcomes).toEqual(['fulfilled', 'rejected', 'rejected'])
  })

  await test.step('it stays where it is', async () => {
    for (const url of [`http://${host}/`, `https://${host}/`, secret]) {
      const outcome = await page.evaluate(async (url) => {
        const fetched = await fetch(url).then(Boolean, () => false)
        const opened = window.open(url) !== null
        location.href = url
        return { fetched, opened }
      }, url)
      expect(outcome, url).toEqual({ fetched: false, opened: false })
    }
    const permissions = await page.evaluate(async () => [
      await Notification.requestPermission(),
      await navigator.clipboard.readText().catch(() => 'denied'),
      (await navigator.permissions.query({ name: 'geolocation' })).state,
    ])
    expect(permissions).toEqual(['denied', 'denied', 'denied'])
    expect(await page.evaluate(() => location.href)).toBe(home)
    expect(app.electron.windows()).toHaveLength(1)
  })

  await test.step('without the page’s policy, the session still reaches nothing', async () => {
    const escape = new URL('..%2F..%2Fpackage.json', home).href
    const reached = await app.inMain(
      ({ net }, urls) =>
        Promise.all(
          urls.map((url) =>
            net.fetch(url).then(
              ({ ok }) => ok,
              () => false,
            ),
          ),
        ),
      [home, `http://${host}/`, `https://${host}/`, escape],
    )
    expect(reached).toEqual([true, false, false, false])
    expect(connections).toBe(0)
  })

  server.close()
  // Chromium logged each refusal.
  app.errors.length = 0
})

test('the main process refuses bad senders, bad payloads and files outside the project', async ({
  timeslice: app,
}) => {
  app.writeFiles({
    'secret.uasm': '// a secret\nHALT()',
    'secret.txt': 'HALT()',
    'work/main.uasm': '.include "../secret.txt"\n.include "link.uasm"\n.include "up/secret.uasm"\n',
  })
  fs.symlinkSync('../secret.uasm', join(app.folder, 'work/link.uasm'))
  fs.symlinkSync('..', join(app.folder, 'work/up'))
  const page = await app.launch('work/main.uasm')
  const project = join(app.folder, 'work/main.uasm')
  const invoke = app.invoke as (name: string, payload?: unknown) => Promise<unknown>

  await test.step('includes and links', async () => {
    await expect(page.getByLabel('Notices')).toContainText('a symbolic link leads outside')
    await page.locator('[data-panel-tab=problems]').click()
    await expect(page.locator('[data-panel-tab=problems] .badge')).toHaveText('3')
    const { files } = await app.invoke('project.openRecent', { id: project })
    expect(Object.keys(files)).toEqual(['main.uasm'])
  })

  await test.step('paths', async () => {
    const secret = join(app.folder, 'secret.uasm')
    for (const path of [
      '../secret.uasm',
      '..\\secret.uasm',
      secret,
      'link.uasm',
      'up/secret.uasm',
    ]) {
      await expect(invoke('file.write', { project, path, text: '' })).rejects.toThrow('outside')
      await expect(invoke('file.delete', { project, path })).rejects.toThrow('outside')
      const rename = { project, path: 'main.uasm', to: path }
      await expect(invoke('file.rename', rename)).rejects.toThrow('outside')
    }
    const write = { project: secret, path: 'secret.uasm', text: '' }
    await expect(invoke('file.write', write)).rejects.toThrow('has not been opened')
    await expect(invoke('project.openRecent', { id: secret })).rejects.toThrow('not a recent')
    await expect(invoke('labs.read', { key: app.folder })).rejects.toThrow('has not been opened')
    await expect(invoke('examples.open', { id: '../..' })).rejects.toThrow('no example')
    const starter = { '../../../secret.uasm': '' }
    await expect(invoke('labs.start', { id: 'lab', starter })).rejects.toThrow('outside')
    expect(app.readFile('secret.uasm')).toContain('a secret')
  })

  await test.step('payloads', async () => {
    await expect(invoke('constructor')).rejects.toThrow("There is no request 'constructor'")
    await expect(invoke('file.write', { project, path: 7 })).rejects.toThrow('Bad path')
    await expect(invoke('app.setAppearance', { zoom: 1e9 })).rejects.toThrow('Bad zoom')
  })

  await test.step('a page in another window, even with the preload', async () => {
    const answer = await app.inMain(
      async ({ BrowserWindow }, preload) => {
        const url = new URL('nothing.html', BrowserWindow.getAllWindows()[0].webContents.getURL())
        const other = new BrowserWindow({ show: false, webPreferences: { preload } })
        await other.loadURL(url.href).catch(() => undefined)
        const request = "timeslice.invoke('store.read').catch((error) => error.message)"
        return other.webContents.executeJavaScript(request)
      },
      join(REPOSITORY, 'out/preload/index.js'),
    )
    expect(answer).toBe("Only Timeslice's own window may ask that.")
  })
})
