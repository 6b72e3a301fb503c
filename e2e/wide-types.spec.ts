import { expectLine } from './harness/debugging'
import { clickOn, expectHover } from './harness/editing'
import { expect, test } from './harness/test'
import { consoleText, launchBuilt, showPanel } from './harness/workspace'

const SOURCE = `#include <math.h>
#include <stdio.h>

int main(void) {
  int n = 3;
  long long big = 1LL << 40;
  float tenth = 0.1f;
  double roots[n];
  for (int i = 0; i < n; i++) roots[i] = sqrt(i);
  roots[0] = roots[2] * tenth;
  printf("%lld %.3f\\n", big, roots[0]);
  return 0;
}
`

test('long long, floating point and variable-length arrays, in the editor and the debugger', async ({
  timeslice,
}) => {
  const page = await launchBuilt(timeslice, { 'roots.c': SOURCE })
  await expectHover(page, 'sqrt', 'the square root')
  await clickOn(page, 'tenth')
  await page.keyboard.press('F4')
  await expectLine(page, 'roots[0] = ')
  // The multiplication is a call into the library, which a step passes over.
  await page.keyboard.press('F11')
  await expectLine(page, 'printf(')

  const variables = await showPanel(page, 'debug')
  const value = (name: string) => variables.locator(`[data-variable="${name}"] .value`).first()
  await expect(value('big')).toHaveText('1099511627776')
  await expect(value('tenth')).toHaveText('0.1')
  await expect(value('roots')).toContainText('1.0, 1.4142135623730951]')
  await value('big').dblclick()
  await variables.getByLabel('New value of big').fill('big * -3')
  await page.keyboard.press('Enter')
  await expect(value('big')).toHaveText('-3298534883328')

  await page.keyboard.press('F5')
  await showPanel(page, 'consoles')
  await expect(consoleText(page)).toContainText('-3298534883328 0.141')
})
