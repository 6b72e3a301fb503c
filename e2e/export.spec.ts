import type { Page } from '@playwright/test'
import { goToCycle } from './harness/debugging'
import { exported } from './harness/exports'
import { expect, test } from './harness/test'
import { launchBuilt, showPanel } from './harness/workspace'

/** Its text, if it is well formed. */
function textOfSvg(page: Page, svg: string): Promise<string> {
  return page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml')
    if (parsed.querySelector('parsererror')) throw new Error('The SVG is not well formed.')
    return [...parsed.querySelectorAll('text')].map((text) => text.textContent!.trim()).join('|')
  }, svg)
}

/** Its width, and how much of it has a colour rather than a grey. */
function measurePng(page: Page, png: Buffer): Promise<{ width: number; coloured: number }> {
  return page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` })
    await image.decode()
    const context = new OffscreenCanvas(400, 400).getContext('2d')!
    context.drawImage(image, 0, 0, 400, 400)
    const { data } = context.getImageData(0, 0, 400, 400)
    const coloured = data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 40)
    return { width: image.width, coloured: coloured.length / 400 ** 2 }
  }, png.toString('base64'))
}

test('every chart and diagram is saved whole, as SVG and as a large PNG', async ({ app, page }) => {
  await page.locator('[data-example=round-robin]').click()
  await app.menu('machine.build')
  await expect(page.locator('footer')).toContainText('cycle 0')
  await goToCycle(page, 120_150)

  for (const [id, subject, text] of [
    ['cpu-time', 'Chart', /CPU time over 120,150 cycles.*P2.*Kernel.*Timer/],
    ['timeline', 'Timeline', /P0\|P1\|P2.*100,000.*switch/],
    ['profile', 'Flame graph', /all 120,150 cycles.*Everyone.*is_prime/],
    ['context-switch', 'Context switch', /from P2 to P0.*UserMState.*R0.*R26.*XP/],
    ['page-maps', 'Page maps', /Physical memory.*0x01000/],
    ['datapath', 'Datapath', /Cycle 120,151.*Instruction memory.*PCSEL=0/],
  ] as const) {
    await test.step(subject, async () => {
      const panel = await showPanel(page, id)
      const svg = String(await exported(app, panel, `${subject} as SVG`))
      expect(await textOfSvg(page, svg)).toMatch(text)
      // Other programs know neither the page's styles nor HTML.
      expect(svg).not.toMatch(/var\(|color-mix|class=|<foreignObject|<image/)
      const png = await measurePng(page, await exported(app, panel, `${subject} as PNG`))
      expect(png.width).toBeGreaterThanOrEqual(3840)
      expect(png.coloured).toBeGreaterThan(0.01)
    })
  }
})

test('a name stays text in a picture', async ({ timeslice: app }) => {
  const name = '<a href="x">&\u0001'
  const files = {
    'odd/timeslice.json': JSON.stringify({ version: 1, name, kernel: ['a.uasm'] }),
    'odd/a.uasm': '.include "beta.uasm"\nspin: BR(spin)\n',
  }
  const page = await launchBuilt(app, files, 'odd')
  await goToCycle(page, 1000)
  const svg = await exported(app, await showPanel(page, 'cpu-time'), 'Chart as SVG')
  expect(await textOfSvg(page, String(svg))).toContain('<a href="x">&')
})
