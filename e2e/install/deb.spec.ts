import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { FuseState } from '@electron/fuses/dist/constants'
import { asRoot, canBeRoot } from '../../src-main/runtime/system-packages'
import { REPOSITORY } from '../harness/app'
import { expect, test } from '../harness/test'
import { cycleOf, editorText, goToEndOf, startLab, typeOver } from '../harness/workspace'
import { expectNoAnswersIn } from './answers'
import { InstalledApp } from './installed-app'
import { answerSaveDialog, windowTitled } from './x-windows'

const HOME = '/opt/Timeslice'

function run([program, ...args]: string[]): string {
  return execFileSync(program, args, { cwd: REPOSITORY, encoding: 'utf8', stdio: 'pipe' })
}

test.skip(process.platform !== 'linux', 'A .deb is for Linux.')
test.skip(
  !process.env.CI && (!canBeRoot() || spawnSync('dpkg', ['-s', 'timeslice']).status === 0),
  'This installs and removes Timeslice: it needs root, and must not replace your own installation.',
)

test('the .deb installs an app that works, and removing it leaves the student’s work', async ({
  folder,
}) => {
  test.slow()
  const app = new InstalledApp(folder)
  const snapshot = join(app.home, 'my machine.tsnap')
  const answer = join(app.home, 'Timeslice/Labs/interrupt-cycle/branches.uasm')
  const dist = join(folder, 'dist')
  run(['npm', 'run', 'dist', '--', dist])
  const deb = fs.readdirSync(dist).find((name) => name.endsWith('.deb'))!

  try {
    run(asRoot('dpkg', '--install', join(dist, deb)))

    await test.step('it has a desktop entry, an icon and fuses, and no answers', async () => {
      const entry = fs.readFileSync('/usr/share/applications/timeslice-app.desktop', 'utf8')
      expect(entry).toContain('MimeType=application/x-timeslice-snapshot')
      expect(fs.readFileSync('/usr/share/mime/globs', 'utf8')).toContain(
        'application/x-timeslice-snapshot:*.tsnap',
      )
      expect(run(['dpkg', '--listfiles', 'timeslice'])).toMatch(/icons\/.*\/timeslice-app\./)
      expect(await getCurrentFuseWire(`${HOME}/timeslice-app`)).toMatchObject({
        [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: FuseState.DISABLE,
        [FuseV1Options.EnableNodeCliInspectArguments]: FuseState.DISABLE,
        [FuseV1Options.OnlyLoadAppFromAsar]: FuseState.ENABLE,
      })
      expectNoAnswersIn(`${HOME}/resources`)
    })

    await test.step('its command works with no Node, and so does the tarball’s', async () => {
      const tarball = fs.readdirSync(dist).find((name) => name.endsWith('.tar.gz'))!
      const unpacked = join(folder, 'unpacked here')
      fs.mkdirSync(unpacked)
      run(['tar', '-xf', join(dist, tarball), '-C', unpacked])
      fs.writeFileSync(join(app.home, 'my sum.c'), 'int main() { return 6 * 7; }')
      const inTarball = join(unpacked, 'Timeslice/resources/bin/timeslice')
      for (const [index, command] of ['/usr/bin/timeslice', inTarball].entries()) {
        const timeslice = (...args: string[]) => app.runWithoutNode(command, ...args)
        expect(JSON.parse(timeslice('run', 'my sum.c', '--json').stdout).registers[0]).toBe(42)
        timeslice('lab', 'start', 'round-robin', `work ${index}`)
        const { status, stdout, stderr } = timeslice('grade', `work ${index}`, '--json')
        expect([status, stderr]).toEqual([1, ''])
        expect(JSON.parse(stdout)).toMatchObject([{ lab: 'round-robin' }])
      }
    })

    const cycle = await test.step('a lab step is completed, and a snapshot saved', async () => {
      const page = await app.launch()
      await startLab(page, 'interrupt-cycle')
      await page.getByRole('button', { name: /^Step 3/ }).click()
      await goToEndOf(page, 'branches.uasm')
      for (const handler of ['on_illegal', 'on_timer', 'on_key']) {
        await typeOver(page, 'BR(unexpected)', `BR(${handler})`)
      }
      await page.locator('[data-panel-tab=lab]').click()
      await page.getByRole('button', { name: 'Check', exact: true }).click()
      await expect(page.getByRole('button', { name: /^Step 3.*done/ })).toBeVisible()
      const fonts = await page.evaluate(() =>
        Array.from(document.fonts).flatMap((font) => (font.status === 'loaded' ? font.family : [])),
      )
      expect(fonts).toEqual(expect.arrayContaining(['Inter', 'JetBrains Mono']))

      await page.keyboard.press('F5')
      await expect.poll(() => cycleOf(page)).toBeGreaterThan(1000)
      await page.keyboard.press('F6')
      await expect(page.getByTestId('machine-state')).toHaveText('Paused')
      await page.keyboard.press('Control+Shift+S')
      await answerSaveDialog('Save Snapshot', snapshot)
      await expect(page.getByLabel('Notices')).toContainText('my machine.tsnap')
      return cycleOf(page)
    })
    await app.quit()

    await test.step('`timeslice app` opens the window', async () => {
      app.start('timeslice', 'app', 'my sum.c')
      await windowTitled('^my sum.c .* Timeslice')
    })
    await app.quit()

    await test.step('its path opens the snapshot, and the examples are there', async () => {
      const page = await app.launch('my machine.tsnap')
      await expect(page.getByTestId('external-banner')).toContainText('my machine.tsnap')
      expect(await cycleOf(page)).toBe(cycle)
      await page.getByRole('button', { name: 'Labs and Examples' }).click()
      await page.getByRole('region', { name: 'Examples' }).getByRole('button').first().click()
      await expect(page).toHaveTitle(/^Round.robin/i)
      await expect(editorText(page)).not.toBeEmpty()
    })
    await app.quit()
  } finally {
    app.kill()
    run(asRoot('dpkg', '--purge', 'timeslice'))
  }

  expect([HOME, '/usr/bin/timeslice-app', '/usr/bin/timeslice'].filter(fs.existsSync)).toEqual([])
  expect(fs.readFileSync(answer, 'utf8')).toContain('BR(on_timer)')
  expect(fs.readFileSync(join(app.home, '.config/Timeslice/state.json'), 'utf8')).toContain(
    'timer-branch',
  )
  expect(fs.existsSync(snapshot)).toBe(true)
})
