import { activeTab, expectHover, hoverBox, openFile, placeOf, suggestions } from './harness/editing'
import { expect, test } from './harness/test'
import { editorText, expectAccessible, launchBuilt, showPanel, typeOver } from './harness/workspace'

const FILES = {
  'demo/timeslice.json': JSON.stringify({ version: 1, kernel: ['start.uasm', 'kernel.c'] }),
  'demo/start.uasm': `        LDR(first, SP)
        ADDC(R31, 5, R1)
        CALL(Scheduler)
        HALT()
first:  LONG(__stack_start)
Ticks:  LONG(0) // <b>bold</b> [link](https://example.com) \`\`\`
`,
  'demo/kernel.c': `extern int Ticks;
struct PCB { int console, priority; } ProcTable[3];
int Cur; // the running process

void Scheduler(void) {
  Cur = Cur * 77;
  Ticks = 1234;
}
`,
}

test('the editor explains, finds and completes both languages', async ({ timeslice: app }) => {
  const page = await launchBuilt(app, FILES, 'demo')
  await openFile(page, 'start.uasm')

  await test.step('hover', async () => {
    await expectHover(page, 'ADDC', 'Rc ← Ra + literal')
    await expect(hoverBox(page)).toContainText('0xC03F0005')
    await expectHover(page, 'Ticks', '<b>bold</b> [link](https://example.com) ```')
    await expect(hoverBox(page)).toContainText('Address 0x0014')
    await expect(hoverBox(page).locator('a, b')).toHaveCount(0)
  })

  await test.step('go to definition, from assembly to C and back', async () => {
    await page.mouse.move(0, 0)
    await page.mouse.click(...(await placeOf(page, 'Scheduler')))
    await page.keyboard.press('F12')
    await expect(activeTab(page)).toContainText('kernel.c')
    await expectHover(page, 'Cur', 'the running process')
    await page.mouse.move(0, 0)
    await page.mouse.click(...(await placeOf(page, 'Ticks')))
    await app.menu('editor.action.revealDefinition')
    await expect(activeTab(page)).toContainText('start.uasm')
  })

  await test.step('completion and operands in assembly', async () => {
    await typeOver(page, 'HALT()', 'CMOV')
    await expect(suggestions(page)).toContainText('CMOVE(literal, Rc)')
    await page.keyboard.press('Tab')
    await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('literal')
    await page.keyboard.type('ProcT')
    await expect(suggestions(page)).toContainText('ProcTable')
    await page.keyboard.press('Tab')
    await page.keyboard.type(', R2)')
    await expect(editorText(page)).toContainText(/CMOVE\(ProcTable,\sR2\)first/)
  })

  await test.step('a mistake in C is underlined as it is typed, and completion mends it', async () => {
    await openFile(page, 'kernel.c')
    await typeOver(page, '1234', 'ProcTable[0].pri')
    await expect(page.locator('.squiggly-error')).toHaveCount(1)
    await expect(await showPanel(page, 'problems')).toContainText('kernel.c:7:')
    await typeOver(page, '.pri', '.')
    await expect(
      suggestions(page).getByRole('listitem').or(suggestions(page).getByRole('option')),
    ).toHaveText([/console/, /priority/])
    await page.keyboard.press('Tab')
    await expect(editorText(page)).toContainText('ProcTable[0].console;')
    await expect(page.locator('.squiggly-error')).toHaveCount(0)
  })

  await test.step('the outline', async () => {
    await app.menu('language.outline')
    const outline = page.getByRole('list', { name: 'Outline' })
    await expect(outline.getByRole('button')).toHaveText([
      /Ticks/,
      /PCB/,
      /ProcTable/,
      /Cur/,
      /Scheduler/,
    ])
    await expect(outline.locator('[aria-current=true]')).toContainText('Scheduler')
    await expectAccessible(page, 'the outline')
    await page.keyboard.type('cur')
    await expect(outline.getByRole('button')).toHaveCount(1)
    await page.keyboard.press('Enter')
    await page.keyboard.type('My')
    await expect(editorText(page)).toContainText('MyCur;')
  })
})

test('the generated assembly stands beside the C, line for line', async ({ timeslice: app }) => {
  const page = await launchBuilt(app, FILES, 'demo')
  await openFile(page, 'kernel.c')
  await page.getByRole('button', { name: 'Assembly Beside the C' }).click()
  const listing = page.getByRole('region', { name: 'Generated assembly' })
  const row = (text) => listing.locator('.view-line', { hasText: text })
  const topsOf = (locator) =>
    locator.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top))
  const expectMarked = (mark, line) =>
    expect.poll(async () => (await topsOf(mark)).includes((await topsOf(line))[0])).toBe(true)

  await test.step('the cursor on either side marks the other', async () => {
    await expect(row(/MULC\(.*77/)).toBeVisible()
    await page.mouse.click(...(await placeOf(page, '77')))
    await expect(listing).toContainText('Line 6: 3 instructions')
    await expectMarked(listing.locator('.linked-line'), row(/MULC\(.*77/))
    await row(/CMOVE\(1234/).click()
    await expect(listing).toContainText('Line 7: 2 instructions')
    await expectMarked(
      page.getByTestId('code-editor').locator('.linked-line'),
      editorText(page).locator('.view-line', { hasText: '1234' }),
    )
    await expectAccessible(page, 'the generated assembly')
  })

  await test.step('it follows the machine', async () => {
    for (let cycle = 1; cycle <= 3; cycle++) {
      await app.menu('machine.step')
      await expect(page.locator('footer')).toContainText(`cycle ${cycle}`)
    }
    await expect(listing.locator('.current-machine-line')).toHaveCount(1)
  })

  await test.step('it follows the typing, and says when it cannot', async () => {
    await typeOver(page, '77', '99')
    await expect(row(/MULC\(.*99/)).toBeVisible()
    await page.keyboard.type(' +')
    await expect(listing).toContainText('Out of date')
    await expect(row(/MULC\(.*99/)).toBeVisible()
    await app.menu('language.listing')
    await expect(listing).toBeHidden()
    await expect(page.locator('[data-panel-tab=files]')).toBeVisible()
  })
})
