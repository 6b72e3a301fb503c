/** What a lab's pages hold besides steps and checks, and how failures are shown. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { REPOSITORY } from './harness/app'
import { expect, test } from './harness/test'
import { editorText, expectAccessible, showPanel, startLab, typeOver } from './harness/workspace'

const labPane = (page) => page.locator('[data-panel=lab]')
const press = (page, name) => labPane(page).getByRole('button', { name, exact: true }).click()
const goTo = (page, name) =>
  page.getByRole('navigation', { name: 'Steps' }).getByRole('button', { name }).click()

const QUIZ = {
  'quiz/lab.yaml': `version: 2
id: quiz
title: A quiz
goal: Think.
minutes: 1
open: [a.uasm]
closing: step.md
runs: [{ name: short, cycles: 3 }]
steps:
  - title: Think
    text: step.md
    questions:
      - { id: r1, ask: What is in R1?, points: 2, run: short, measure: { kind: register, name: R1 }, explain: It is. }
    written: [{ id: why, ask: Why?, points: 3 }]
    checks:
      - { id: open, title: It prints nothing, run: short, expect: [{ kind: output, equals: '' }] }
      - { id: secret, title: A secret, hidden: true, run: short, expect: [{ kind: output, equals: x }] }
`,
  'quiz/step.md':
    'Code such as `$x$` costs $5 or $6.\n\nWait $(N-1)Q$, or $\\href{https://example.com}{x}$, or $\\frac{$.\n\n$$\\frac{s}{Q}$$\n',
  'quiz/starter/timeslice.json': '{ "version": 1, "lab": "quiz", "kernel": ["a.uasm"] }',
  'quiz/starter/a.uasm': '.include "beta.uasm"\nCMOVE(7, R1) BR(.)\n',
}

test('a lab shows maths, keeps answers for handing in, and hides its hidden checks', async ({
  timeslice: app,
}) => {
  app.writeFiles(QUIZ)
  let page = await app.launch('quiz')
  await expect(labPane(page).getByRole('heading', { level: 2 })).toHaveText('A quiz')
  await expect(labPane(page).locator('.katex-display .mfrac')).toBeVisible()
  await expect(labPane(page).locator('p > [data-maths] .katex')).toHaveCount(2)
  await expect(labPane(page).locator('.katex-error')).toHaveText('\\frac{')
  await expect(labPane(page)).toContainText('Code such as $x$ costs $5 or $6.')
  await expect(labPane(page).locator('a')).toHaveCount(0)

  await press(page, 'Check')
  await expect(page.locator('[data-check]')).toHaveAttribute('data-state', 'passed')
  await page.getByLabel('Your prediction').fill('7')
  await page.getByLabel('Your answer').fill('CMOVE put it <b>there</b>.')
  await expect(labPane(page)).not.toContainText(/Find out|You have changed the code/)
  await expectAccessible(page, 'questions to hand in')

  await app.relaunch()
  page = app.page
  await expect(page.getByLabel('Your answer')).toHaveValue('CMOVE put it <b>there</b>.')
  await goTo(page, 'Your score')
  await expect(labPane(page)).toContainText('Your teacher marks more than this page shows')
  await app.answerDialog('mine.zip')
  await app.menu('lab.export')
  await page.getByLabel('Your name').fill('Ada')
  await page.getByLabel('Your student id').fill('a1')
  await page.keyboard.press('Enter')
  await expect(page.getByText('Your submission is in')).toBeVisible()
  const zip = unzipSync(readFileSync(join(app.folder, 'mine.zip')))
  expect(JSON.parse(strFromU8(zip['answers.json'])).answers).toEqual({
    r1: '7',
    why: 'CMOVE put it <b>there</b>.',
  })
})

test('a failure is in sight with its cycle, and one cause is told once', async ({ page }) => {
  await startLab(page, 'round-robin')
  await goTo(page, /^Step 4/)
  await press(page, 'Check')
  await expect(page.locator('[data-check][data-state=failed]')).toHaveCount(5)
  const cause = labPane(page).getByText('P0 got the CPU')
  await expect(cause).toHaveCount(1)
  await goTo(page, /^Step 2/)
  await expect(cause).toBeInViewport({ ratio: 1 })
  await expect(
    labPane(page)
      .getByRole('button', { name: /^Go to cycle/ })
      .first(),
  ).toBeInViewport({ ratio: 1 })
  await typeOver(page, '// Your code goes here.', 'Cur = 0;')
  await expect(page.getByText('You have changed the code')).toBeInViewport({ ratio: 1 })
  await expectAccessible(page, 'failed checks')

  await labPane(page).getByRole('button', { name: 'Same cause as above' }).first().click()
  await expect(cause).toHaveCount(2)
  await labPane(page)
    .getByRole('button', { name: /checks failed/ })
    .click()
  await expect(cause).toHaveCount(0)
})

test('lab 5 keeps a table and a plot of runs', async ({ app, page }) => {
  await startLab(page, 'quantum')
  const runs = () => app.page.getByRole('region', { name: 'Your runs' })
  const measure = async (value) => {
    await runs().getByRole('textbox').fill(value)
    await runs().getByRole('button', { name: 'Measure' }).click()
  }
  for (const [value, problem] of [
    ['two', 'Give a whole number'],
    ['0', 'zero'],
    ['5000', 'too few to measure'],
  ]) {
    await measure(value)
    await expect(runs().getByRole('alert')).toContainText(problem)
  }
  for (const [index, value] of ['8', '1', '4'].entries()) {
    await measure(value)
    await expect(runs().locator('tbody tr')).toHaveCount(index + 1)
    await expect(runs().locator('tbody tr').last()).toBeInViewport()
  }
  await runs().getByRole('button', { name: 'Remove the run with 4' }).click()
  await expectAccessible(page, 'a table of runs')

  await press(page, 'Next step')
  await app.relaunch()
  await expect(runs().locator('tbody tr')).toHaveText([
    /^1[\d.]+%3\.\d+ ticks$/,
    /^8[\d.]+%24\.\d+ ticks$/,
  ])
  await expect(
    runs()
      .getByRole('img', { name: 'Overhead and Longest wait against QUANTUM' })
      .locator('circle'),
  ).toHaveCount(4)
})

test('a challenge follows the score, stays outside it, and is offered to an older project', async ({
  app,
  page,
}) => {
  await startLab(page, 'interrupt-cycle')
  await goTo(page, 'Your score')
  await press(page, 'Challenge')
  await press(page, 'Check')
  await expect(labPane(page).getByText('Not attempted: write it in tape.uasm.')).toHaveCount(1)

  const link = labPane(page).getByRole('link', { name: 'tape.uasm' })
  await link.click()
  await expect(editorText(page)).toContainText('tape_key')
  const file = join(app.documents, 'Labs', 'interrupt-cycle', 'tape.uasm')
  rmSync(file)
  await expect(editorText(page)).not.toContainText('tape_key')
  await link.click()
  await page.getByRole('button', { name: 'Add the starter’s' }).click()
  await expect(editorText(page)).toContainText('tape_key')

  writeFileSync(file, readFileSync(join(REPOSITORY, 'labs/interrupt-cycle/solution/tape.uasm')))
  await expect(editorText(page)).toContainText('saved_r0')
  await press(page, 'Check')
  await expect(page.locator('[data-check][data-state=passed]')).toHaveCount(3)
  await expect(page.getByRole('button', { name: 'Challenge: A ticker tape (done)' })).toBeVisible()
  await goTo(page, 'Your score')
  await expect(page.getByTestId('lab-score')).toHaveText('So far: 0 of 6 points')
})

test("a challenge's file is checked as it is typed, though timeslice.json does not build it", async ({
  page,
}) => {
  await startLab(page, 'round-robin')
  await goTo(page, /^Challenge/)
  await labPane(page).getByRole('link', { name: 'messages.c' }).click()
  await typeOver(page, 'Basic_Trap_Handler();', 'Curr = 1;')
  const problems = await showPanel(page, 'problems')
  await expect(problems).toContainText(/'Curr'.*'Cur'/)
  await goTo(page, /^Step 3/)
  await labPane(page).getByRole('link', { name: 'Scheduler' }).click()
  await expect(problems).not.toContainText('Curr')
})
