import { describe, expect, test } from 'vitest'
import { messages } from './testing/running'

/**
 * Each `«mark»` is where a message must point, in order, and each is given by a part of its text.
 * Code without a main() of its own is main's body.
 */
function check(severity, marked, ...parts) {
  const whole = marked.includes('main') ? marked : `int main(void) {\n${marked}\n}`
  const pieces = whole.replaceAll('»', '').split('«')
  const expected = parts.map((part, index) => {
    const lines = pieces
      .slice(0, index + 1)
      .join('')
      .split('\n')
    const place = `${lines.length}:${lines.at(-1).length + 1}: ${severity}: `
    return expect.stringMatching(new RegExp(`^${place}.*${part.replace(/[^\w ]/g, '\\$&')}`))
  })
  expect(messages(pieces.join(''))).toEqual(expected)
}

const errors = (cases) => test.each(cases)('%s', (...given) => check('error', ...given))
const warnings = (cases) => test.each(cases)('%s', (...given) => check('warning', ...given))
const MAIN = '\nint main(void) { return 0; }'

describe('what the Beta lacks is refused by name', () => {
  errors([
    ['double «_Complex» z;', 'Complex numbers are not supported'],
    [
      '«__thread» int a; «_Atomic» int b;',
      'the same one for every thread',
      'no atomic instructions',
    ],
    ['asm("LD(%0)" : : "r"«(»1));', "'asm' takes no operands"],
  ])
})

describe('floating point, long long and variable-length arrays', () => {
  errors([
    ['double d = 1; return d «%» 2 + (d «^» 2) + «~»d;', 'call fmod', 'call pow', 'a whole number'],
    ['double d = 1; int a[2] = {0}; return a[«d»];', 'must be a whole number'],
    ['double d = 1; switch («d») {}', "'switch' needs a whole number"],
    ['int *p = «1.5»; return «(»double)p;', "needs 'int *'", 'cannot be cast'],
    [
      'return «1e» + «1.2.3» + «1f» + «0x1.8»;',
      'written like 1.5',
      'not a number',
      'write 1.0f',
      '0x1.8p3',
    ],
    ['return «18446744073709551616»;', 'does not fit in 64 bits'],
    ['«long» long long n;', 'is not a type'],
    ['enum { «A» = 1LL << 32 };', "does not fit in an enum's 32 bits"],
    [
      'return «sqrt»(4);',
      "'double sqrt(double x)' must be declared before it is called. Add #include <math.h>",
    ],
    ['«__svc»(1, 2.5);', '32-bit integers or pointers'],
    [`int n = 3; int a[«n»];${MAIN}`, 'outside a function needs a constant size'],
    [
      'int n = 3; static int «a»[n]; struct { int «m»[n]; } s;',
      'static needs a constant',
      'in a struct',
    ],
    ['const int n = 3; int «a»[n] = {0};', 'cannot be given values'],
    ['int n = 3; «goto» end; int a[n]; end: return a[0];', "jumps past the declaration of 'a'"],
    ['int n = 3; switch (n) { int a[n]; «case» 1: return a[0]; }', 'jumps past'],
  ])
  const USES = '#include <stdio.h>\nint main(void) { long long n = 1; float f = 1; double d = 1; '
  warnings([
    ['return «1e999» > «1e-50f»;', 'becomes infinity', "too small for 'float'"],
    ['int n = 1LL «<<» 32; return n;', 'does not fit'],
    ['long long n = 1; return n << 63 << 1 «<<» 64;', '0 to 63 bits'],
    [`${USES}printf("%ld %d %f", «n», «d», f); }`, 'only the low 32 bits', "Write '%f'"],
    [`${USES}scanf("%d %lf %f", «&»n, «&»f, «&»d); }`, "Write '%lld'", "Write '%f'", "Write '%lf'"],
  ])
})

describe('syntax errors point at the slip, and hide nothing after it', () => {
  errors([
    ['int x = 1«»\nint y = 2;\nreturn x + y«»', "';' is missing", "';' is missing"],
    [`struct P { int x; }«»${MAIN}`, "';' is missing after this definition"],
    [`struct P { int x«»\n int y; };${MAIN}`, "';' is missing after this member"],
    [
      'int x = «;» x = 1 + * «;» return x «y»;',
      'Expected a value',
      'Expected a value',
      "Expected ';'",
    ],
    ['int x = 1; if (x > 0«» { x = 2; } return (x + 1«»;', "Expected ')'", "Expected ')'"],
    ['if «1» { } else { } return «y»;', "Expected '(' after 'if'", "'y' is not declared"],
    ['int i; for (i = 0; i < 3, i++«)» { } return «z»;', "Expected ';'", "'z' is not declared"],
    ['int a[2] = {1 «2»}; return a[0];', "Expected ',' between the values"],
    ['int «if» = 1;', "found the keyword 'if'"],
    ['«else» return 1;', "This 'else' has no 'if'"],
    ['if (1) «int» x;', 'needs braces'],
    ['int main(void);\n«{» return 0; }', "stray ';'"],
    ['int main(void) «{»\n  return 0;\n', 'never closed'],
    [`int f(int x) {\n  if (x) «{»\n    x++;\n  return x;\n}${MAIN}`, 'never closed'],
    [
      'int f(void) {\n  return 1;\nint «main»(void) { return «g»; }',
      "'}' missing at the end of 'f'",
      "'g'",
    ],
    ['int main(void) {\n  }\n  «x» = 1;\n  return x;\n}', "one '}' too many"],
    [`int f(int a, «b») { return a; }${MAIN}`, "'b' needs a type of its own"],
    ['return «09» + «12ab»;', 'octal', 'not a number'],
    ["return «''»;", 'no character'],
  ])
})

describe('a slip in a name gets advice', () => {
  errors([
    ['int count = 1; return «cuont» + cuont;', "Did you mean 'count'?"],
    ['struct { int state; } s = {0}; return s.«stat»;', "Did you mean 'state'?"],
    ['struct { int state; } s = {.«stat» = 1};', "Did you mean 'state'?"],
    ['«unsinged» int x; «itn» y;', "Did you mean 'unsigned'?", "Did you mean 'int'?"],
    ['«retrun» 0;', "Did you mean 'return'?"],
    ['«whiel» (1) { }', "Did you mean 'while'?"],
    ['goto «ned»; end: ;', "Did you mean 'end'?"],
    ['void Scheduler(void) {}\nint main(void) { «Schedular»(); }', "Did you mean 'Scheduler'?"],
    ['struct PCB { int s; }; «PCB» *p = 0; return p->s;', "Write 'struct PCB'"],
    ['«bool» b = «NULL»;', '#include <stdbool.h>', '#include <stddef.h>'],
  ])
})

describe('type errors', () => {
  errors([
    ['struct S { int a; } s = {0}, *p = &s; return s«->»a + p«.»a;', "write '.'", "write '->'"],
    [
      'int x = 0; return «*»x + x«[»0] + «x»();',
      'needs a pointer',
      'an array or a pointer',
      'not a function',
    ],
    ['int a[3], b[3]; a «=» b;', 'cannot assign a whole array'],
    ['3 «=» 4; const int c = 1; c«++»;', "To compare, write '=='", "'c' is const"],
    ['struct S { int a; } s = {0}; return s «==» s;', 'Compare their members'],
    ['struct S { int a; } s = {0}; if («s») return «s»;', 'A condition must be', "needs 'int'"],
    ['int *p = 0; p «+=» p; return p «*» 2;', 'needs a number on its right', 'cannot be used on'],
    ['struct { int b : 2; } s; return «&»s.b;', 'has no address'],
    ['struct { int «b» : 33; } s;', 'from 1 to 32 bits'],
    [
      'void f(int a) {}\nint main(void) { «f»(); return «f»(1); }',
      'gives 0 arguments',
      'returns void',
    ],
    ['struct T «t»; void «v»; int «a»[];', 'not defined here', 'cannot be void', 'needs a size'],
    ['struct S { struct S «s»; };', 'A pointer to it would do'],
    ['int a[«-»1];', 'cannot be negative'],
    ['int a[2] = «1»;', 'go in braces'],
    ['int a[2] = {«[»2] = 1};', 'has no element 2'],
    [`int n; int m = «n»;${MAIN}`, 'must be a constant'],
    ['«_Static_assert»(sizeof(int) == 8, "wide");', 'does not hold: wide'],
    ['int n = 1; __svc(«n»);', 'must be a constant'],
  ])
})

describe('declarations and jumps that do not fit together', () => {
  errors([
    ['int y, «y»;', 'already declared, at line 2'],
    [`int x = 1; int «x» = 2; char «x»;${MAIN}`, 'already defined', "line 1 declares 'int x'"],
    ['struct S { int a, «a»; }; struct «S» { int b; };', 'already a member', 'already defined'],
    [
      '«break»; «continue»; «case» 1: ;',
      'not inside a loop or',
      'not inside a loop',
      "not inside a 'switch'",
    ],
    [
      'switch (1) { case 1: «case» 1: default: «default»: ; }',
      'already has a case for 1',
      "already has a 'default'",
    ],
    ['a: «a»: ;', 'already a label'],
    ['extern int gone; return «gone»;', 'no file of the kernel defines it'],
    ['«yield»();', 'only a user program can call it'],
    ['int «main»;', 'must be a function'],
  ])

  test('a mistake in inline assembly is reported at its line of C', () => {
    expect(messages('int main(void) {\n  asm("FOO(R1)");\n}')).toEqual([
      expect.stringMatching(/^2:1: error: .*'FOO'/),
    ])
  })
})

describe('warnings', () => {
  const PRINTS = '#include <stdio.h>\nint main(void) { int n = 0; '
  warnings([
    ['«Scheduler»() { }\nint main(void) { Scheduler(); }', 'has no return type'],
    [`void Scheduler(void);\n«Scheduler»() { }${MAIN}`, "Write 'void' before it"],
    ['int main(void) { «later»(); }\nvoid later(void) {}', 'called before it is declared'],
    ['«puts»("a");', '#include <stdio.h>'],
    ['int x; if (x «=» 1) return x;', "To compare, write '=='"],
    ['int x = 0; x «==» 2; x «+» 1;', "To assign, write '='", 'does nothing with it'],
    ['int main(void) { «main»; }', "write 'main()'"],
    ['if (1)«;» while (0)«;» { }', "ends the 'if'", "ends the 'while'"],
    [`int f(int x) { if (x) return 1; «}»${MAIN}`, "without a 'return'"],
    [
      `void f(void) { «return» 1; } int g(void) { «return»; }${MAIN}`,
      'value is lost',
      'gives no value',
    ],
    ['int «unused»; int u; return «u»;', 'never used', 'never given a first value'],
    [`int *f(void) { int x; return «&»x; }${MAIN}`, 'gone once the function returns'],
    ['int x = 1, *p = «x»; char *c = «p»; return *c;', "put '&' before it", 'different types'],
    ['char c = «300»; return c;', 'becomes 44'],
    ['int x = 1; return 0 < x «<» 3;', "with '&&'"],
    ['int x = 1; return x «&» 2 == 0;', 'Add parentheses'],
    ['char *s = "a"; return s «==» "a";', 'call strcmp'],
    ['unsigned u = 1; return u «>=» 0;', 'always true'],
    ['int x = 1; return x «/» 0 + (x «<<» 32);', 'divides by zero', '0 to 31 bits'],
    ['int a[2] = {1, 2, «3»}; return a[«2»];', 'no room', 'no element 2'],
    [`${PRINTS}printf(«"%d %d"», n); }`, 'takes 2 values, but the call gives 1'],
    [
      `${PRINTS}scanf("%d", «n»); printf("%s", «n»); printf("%f", «n»); }`,
      "Put '&'",
      'prints a string',
      "prints a floating number, but this is 'int'. Write '%d'",
    ],
    ['struct __attribute__((«packed»)) S { int a; };', 'has no effect'],
  ])

  test.each([
    'int x; if ((x = 1)) return x; while (x--); return 0;',
    'int a[2] = {0}, *end = &a[2]; return end - a;',
    'int x; return sizeof x;',
    'int f(int); int x = ({ 1; }); (void)x;',
    '#include <stdio.h>\nint main(void) { printf("%-*.3s %% %lu %p", 1, "a", 2ul, main); }',
    '#include <stdlib.h>\nint f(int x) { if (x) return 1; exit(1); }\nint main(void) { for (;;) f(1); }',
    'int f(int x) { switch (x) { case 1: return 1; default: return 2; } }\nint main(void) { return f(1); }',
  ])('there is none for %s', (source) => check('warning', source))
})
