/** A program that uses no `long long` and no floating point pays nothing for them. */
import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { compiled, run } from './testing/running'

const programs = import.meta.glob<string>('../project/fixtures/libc/*.c', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const functionsOf = (body) =>
  compiled(`#include <stdio.h>\nint main(void) { ${body} }`).debug.units[0].functions.map(
    ({ name }) => name,
  )

test.each([
  ['malloc.c', 'bd76fe7f4633a413'],
  ['printf.c', '8db7b012318e991e'],
  ['stdlib.c', '8f3b2c031dcfd0c1'],
  ['string.c', '7c9165d714f07a1c'],
])("%s has the first release's image", (name, digest) => {
  const { image } = compiled(programs[`../project/fixtures/libc/${name}`])
  expect(createHash('sha256').update(image).digest('hex').slice(0, 16)).toBe(digest)
})

test('a decimal constant past 2^31 costs no more than an unsigned one, where both give the same', () => {
  const image = (u) =>
    compiled(`unsigned x = 7;
      int main(void) { x *= 2654435761${u}; return x < 4000000000${u} ? x : x % 4294967291${u}; }`)
      .image
  expect(image('')).toEqual(image('u'))
})

test('printf and scanf have only the conversions that the program can use', () => {
  expect(functionsOf('volatile double d = 1; printf("%d", d + d > 1);')).not.toContain(
    'putFloating',
  )
  expect(functionsOf('printf("%lld", 1LL);')).not.toContain('putFloating')
  expect(functionsOf('int n; scanf("%d", &n); printf("%f", 1.5);')).not.toContain('scanFloating')
})

test("a value reaches printf and scanf through functions of the program's own, in any file", () => {
  const { output } = run({
    'main.c': `void say(const char *, ...); void ask(const char *, ...);
      int main(void) { float f; long long n; ask("%f %lld", &f, &n); say("%.1f %lld", f, n); }`,
    'talk.c': `#include <stdio.h>
      void say(const char *format, ...) { va_list list; va_start(list, format); vprintf(format, list); }
      void ask(const char *format, ...) { va_list list; va_start(list, format); vsscanf("2.5 5000000000", format, list); }`,
  })
  expect(output).toBe('2.5 5000000000')
})

test('an integer is given the width that its conversion reads', () => {
  const body = 'unsigned long long n = 5; printf("%lu %lld %llu %d", n, -1, sizeof n, 7);'
  expect(run(`#include <stdio.h>\nint main(void) { ${body} }`).output).toBe('5 -1 8 7')
})

test("a project's own math.h still comes before the library's", () => {
  const files = { 'main.c': '#include <math.h>\nint main(void) { return sqrt(9); }' }
  expect(run({ ...files, 'math.h': 'static int sqrt(int n) { return 42; }' }).result).toBe(42)
})
