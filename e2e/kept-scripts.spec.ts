/** On Electron before 28, a service worker keeps the window's scripts between launches. */
import fs from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY } from './harness/app'
import { expect, test } from './harness/test'
import { editorText, startLab } from './harness/workspace'

const keptNames = (page) =>
  page.evaluate(async () => {
    const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)))
    const requests = await Promise.all(stores.map((store) => store.keys()))
    return requests
      .flat()
      .map(({ url }) => url.split('/').pop())
      .sort()
  })

test("kept scripts give way to a new release's, and damage to them does no harm", async ({
  app,
}) => {
  test.skip(!app.page.url().startsWith('https:'), 'This Electron keeps compiled code itself.')
  const built = fs
    .readdirSync(join(REPOSITORY, 'out/renderer/assets'))
    .filter((name) => /^(monaco|window)-.*\.js$/.test(name))
  expect(built).toHaveLength(2)

  await startLab(app.page, 'interrupt-cycle')
  await app.page.evaluate(async () => {
    await navigator.serviceWorker.ready
    const store = await caches.open('window')
    await store.put('/assets/window-earlier.js', new Response('throw new Error("Out of date.")'))
  })
  await expect(editorText(await app.relaunch())).not.toBeEmpty()
  expect(await keptNames(app.page)).toEqual(built.sort())

  const damages = {
    truncated: (path) => fs.truncateSync(path, 50_000),
    overwritten: (path) => fs.writeFileSync(path, fs.readFileSync(path).fill(0, 9000, 50_000)),
  }
  for (const [name, damage] of Object.entries(damages)) {
    await test.step(name, async () => {
      await expect(editorText(await app.relaunch())).not.toBeEmpty()
      await expect.poll(() => keptNames(app.page)).toEqual(built)
      await app.quit()
      const folder = join(app.userData, 'Service Worker', 'CacheStorage')
      const large = fs
        .readdirSync(folder, { recursive: true })
        .map((path) => join(folder, path))
        .filter((path) => fs.statSync(path).size > 500_000)
      expect(large.length).toBeGreaterThanOrEqual(2)
      large.forEach(damage)
      await expect(
        editorText(await app.launch(app.writeFiles({ 'a.uasm': `| ${name}` }) + '/a.uasm')),
      ).toContainText(name)
      // Chromium reports the script that it could not use.
      app.errors.length = 0
    })
  }
})
