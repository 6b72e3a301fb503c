import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { answer, notices } from './harness/debugging'
import { expect, test } from './harness/test'
import { editorText } from './harness/workspace'

/** TIMESLICE_SEEDS=1,2,3 tries others. */
const SEEDS = (process.env.TIMESLICE_SEEDS ?? '1').split(',').map(Number)
const ROUNDS = 4

const PROJECTS = [
  { card: '[data-lab=clock-stub]', folder: 'documents/Labs/clock-stub', isLab: true },
  { card: '[data-lab=round-robin]', folder: 'documents/Labs/round-robin', isLab: true },
  { card: '[data-example=round-robin]', folder: 'documents/Examples/round-robin' },
]
const MOVES = ['F7', 'Shift+F7', 'F10', 'F11', 'ControlOrMeta+F10', 'Shift+F5', 'ControlOrMeta+b']
/** The editor indents as it sees fit. */
const ink = (text) => text.replace(/\s/g, '')

/** Each action takes a random number. None waits for the app to catch up, unless a user would. */
class User {
  project
  /** What each file that was typed in must hold, by path. */
  texts = new Map()
  typed = 0

  constructor(app) {
    this.app = app
  }

  get page() {
    return this.app.page
  }

  async switchProject(dice) {
    this.project = PROJECTS[dice % PROJECTS.length]
    if (await this.page.locator('.toolbar').isVisible())
      await this.app.menu(dice % 2 ? 'project.close' : 'view.home')
    await this.page.locator(this.project.card).click()
    await expect(editorText(this.page)).toBeVisible()
  }

  async open(dice) {
    const sources = readdirSync(join(this.app.folder, this.project.folder))
    const names = sources.filter((name) => /\.(c|uasm)$/.test(name)).sort()
    const name = names[dice % names.length]
    await this.page.keyboard.press('ControlOrMeta+p')
    await this.page.getByRole('combobox', { name: /Find a command/ }).fill(`File: ${name}`)
    await this.page.keyboard.press('Enter')
    await expect(this.page.getByRole('textbox', { name: `${name}.` })).toBeFocused()
    return `${this.project.folder}/${name}`
  }

  async type(dice) {
    const path = await this.open(dice)
    // One time in five it is no comment, and the project then no longer builds.
    const line = `${dice % 5 ? '// ' : ''}${++this.typed} ${dice} né`
    this.texts.set(path, `${this.texts.get(path) ?? this.app.readFile(path)}\n${line}`)
    await this.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End')
    await this.page.keyboard.type(`\n${line}`)
  }

  async check(dice) {
    if (!this.project.isLab) return
    await this.app.menu('view.show.lab')
    const lab = this.page.locator('[data-panel=lab]')
    await lab.getByRole('button', { name: /^Step 2/ }).click()
    await this.app.menu('lab.check')
    // Half the time the user goes on with something else meanwhile.
    if (dice % 2) return
    await expect(lab.getByRole('button', { name: /^Check/ })).toBeEnabled()
    const moment = lab.getByRole('button', { name: /^Go to cycle/ }).first()
    if (await moment.isVisible()) await moment.click()
  }

  async travel(dice) {
    const state = this.page.getByTestId('machine-state')
    await this.page.keyboard.press('F6')
    if (dice % 3) return this.page.keyboard.press(MOVES[dice % MOVES.length])
    if (/No machine/.test(await state.innerText())) return
    await this.page.keyboard.press('ControlOrMeta+j')
    await answer(this.page, 'Cycle', String(dice % 50_000))
    await expect(this.page.getByRole('dialog')).toHaveCount(0)
  }

  async run(dice) {
    await this.app.menu(`machine.speed.${['100', 'realTime', 'flatOut'][dice % 3]}`)
    await this.page.keyboard.press('F5')
  }

  async look(dice) {
    const tabs = await this.page.locator('[data-panel-tab]').all()
    await this.app.menu(
      `view.show.${await tabs[dice % tabs.length].getAttribute('data-panel-tab')}`,
    )
    if (dice % 4 === 0) await this.page.keyboard.press('ControlOrMeta+Shift+M')
  }

  async restart() {
    await this.app.quit()
    this.expectNothingLost()
    await expect(editorText(await this.app.launch())).toBeVisible()
  }

  expectNothingLost() {
    for (const [path, text] of this.texts)
      expect(ink(this.app.readFile(path)), path).toBe(ink(text))
  }
}

const ROUND = 'open type type type type check travel travel run look switchProject restart'.split(
  ' ',
)

for (const seed of SEEDS) {
  test(`random actions lose no character and cause no error (seed ${seed})`, async ({ app }) => {
    test.slow()
    const round = fc.tuple(
      fc.shuffledSubarray(ROUND, { minLength: ROUND.length }),
      fc.array(fc.nat(999_999), { minLength: ROUND.length, maxLength: ROUND.length }),
    )
    const user = new User(app)
    await user.switchProject(seed)
    for (const [actions, dice] of fc.sample(fc.noBias(round), { seed, numRuns: ROUNDS })) {
      for (const [index, action] of actions.entries()) {
        await test.step(`${action} ${dice[index]}`, () => user[action](dice[index]))
        expect(await notices(app.page).getByRole('alert').allInnerTexts(), action).toEqual([])
      }
    }
    await app.quit()
    expect(user.texts.size).toBeGreaterThan(2)
    user.expectNothingLost()
  })
}
