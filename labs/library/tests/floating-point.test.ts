import { expect, test } from 'vitest'
import { System } from './testing/system'

const SUMS = `#include <math.h>
  #include <stdlib.h>
  int main(void) {
    double sum = strtod("1e-300", NULL);
    long long product = 1;
    for (int i = 1; i <= 20; i++) sum += sqrt(i) / i, product *= i;
    printf("%.12f %lld %g", sum, product, DBL_TRUE_MIN);
  }`

test.each(['none', 'paged'])(
  'processes compute with doubles between ticks, with the MMU %s',
  (mmu) => {
    const source = `#include <float.h>\n${SUMS}`
    const system = System.running([source, source], { machine: { clock: true, mmu } }).run(300)
    const expected = '7.595255025290 2432902008176640000 4.94066e-324'
    expect([system.screen(0), system.screen(1)]).toEqual([expected, expected])
  },
)
