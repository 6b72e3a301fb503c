import { expect, test } from 'vitest'
import { completions, hover } from './questions'
import { at, CURSOR } from './testing/cursor'

const inMain = (body) =>
  at({ 'main.c': `#include <math.h>\nint main(void) { int n = 2; ${body} }` })

test.each([
  [`unsigned long long ${CURSOR}big = n; return big;`, /unsigned long long big[^]*8 bytes/],
  [`double ${CURSOR}grid[n][n + 1]; return **grid;`, /double grid\[n\]\[n\+1\]/],
  [`return ${CURSOR}atan2(n, 1);`, /double atan2\(double y, double x\)[^]*the angle of the point/],
])('the hover in %s', (body, told) => {
  expect(
    hover(...inMain(body))
      ?.parts.map(({ text }) => text)
      .join('\n'),
  ).toMatch(told)
})

test('the new keywords and the names of math.h are offered', () => {
  const names = completions(...inMain(CURSOR)).items.map(({ name }) => name)
  expect(names).toEqual(expect.arrayContaining(['float', 'double', 'sqrtf', 'M_PI']))
})
