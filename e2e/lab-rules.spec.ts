import { expect, test } from './harness/test'

const COUNTDOWN = {
  'countdown/lab.yaml': `version: 2
id: countdown
title: A countdown
goal: Stop at zero.
minutes: 1
open: [a.uasm]
closing: step.md
runs: [{ name: short, cycles: 40 }]
steps:
  - title: Count
    text: step.md
    checks:
      - id: prints
        title: It prints digits
        run: short
        expect: [{ kind: output, matches: '^\\d+', from: anywhere }]
      - id: stops
        title: It stops at zero
        run: short
        expect:
          - kind: rule
            at: { write: left }
            that: '*left >= 0'
            message: '\`left\` is {*left} after {quoted(text(0))}, <b>too low</b>.'
`,
  'countdown/step.md': 'Count down.\n',
  'countdown/starter/timeslice.json': '{ "version": 1, "lab": "countdown", "kernel": ["a.uasm"] }',
  'countdown/starter/a.uasm': `.include "beta.uasm"
again: LD(left, R1) ADDC(R1, '0', R0) WRCHAR()
       SUBC(R1, 1, R1) ST(R1, left) BR(again)
left:  LONG(2)
`,
}

test("a teacher's rule shows its message as text, and leads to the cycle that broke it", async ({
  timeslice: app,
}) => {
  app.writeFiles(COUNTDOWN)
  const page = await app.launch('countdown')
  const pane = page.locator('[data-panel=lab]')
  await pane.getByRole('button', { name: 'Check', exact: true }).click()
  await expect(pane.locator('[data-check][data-state=passed]')).toHaveCount(1)
  await expect(pane).toContainText('left is -1 after "210", <b>too low</b>.')
  await expect(pane.getByRole('button', { name: 'Go to cycle 17' })).toBeVisible()
})
