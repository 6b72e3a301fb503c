import { describe, expect, test } from 'vitest'
import { project } from '../../project/testing/builds'
import type { FileTexts } from '../../source/files'
import { at } from '../testing/cursor'
import { references } from './references'
import { rename } from './rename'

/** The files that change, or the refusal. */
function renamed(sources: string | FileTexts, newName = 'NEW') {
  const [workspace, position] = at(sources)
  const edits = rename(workspace, position, newName)
  if ('refusal' in edits) return edits.refusal
  const after = Object.entries(workspace.edited(edits).sources.files)
  return Object.fromEntries(after.filter(([file, text]) => text !== workspace.text(file)))
}

/** `«name»` marks what must be renamed. It is tried from each of them. */
function expectRenames(marked: FileTexts) {
  const entries = Object.entries(marked)
  const expected = Object.fromEntries(
    entries
      .filter(([, text]) => text.includes('«'))
      .map(([file, text]) => [file, text.replace(/«.*?»/g, 'NEW')]),
  )
  const plain = (text: string) => text.replace(/[«»]/g, '')
  const files = Object.fromEntries(entries.map(([file, text]) => [file, plain(text)]))
  for (const [file, text] of entries) {
    for (const { index } of text.matchAll(/«/g)) {
      const withCursor = plain(`${text.slice(0, index)}‸${text.slice(index)}`)
      expect(renamed({ ...files, [file]: withCursor }), withCursor).toEqual(expected)
    }
  }
}

const inC = (text: string) => expectRenames({ 'main.c': text })
const inAssembly = (text: string) => expectRenames({ 'main.uasm': `.include "beta.uasm"\n${text}` })

describe('rename', () => {
  test('crosses files and languages, and leaves other programs, comments and strings', () => {
    expectRenames(
      project(
        {
          kernel: ['start.uasm', 'kernel.c'],
          programs: [{ name: 'P0', sources: ['p0.c'] }],
          currentProcess: '«Now»',
        },
        {
          'start.uasm': 'LD(«Now», R0) ST(R0, «Now»+0) // Now\nCALL(Next) HALT() .text "Now"',
          'kernel.h': 'extern int «Now»;\n#define FOLLOWING (NOW + 1)\n#define NOW «Now»',
          'kernel.c': `#include "kernel.h"
int «Now»; /* Now */
struct Clock { int Now; } clock;
int Other(int Now) { return Now + clock.Now; }
void Next(void) { «Now» = FOLLOWING; asm("LD(«Now», R0)\\n"); }
#if 0
int Old(void) { return «Now» + clock.Now; }
#endif`,
          'p0.c': 'int Now; int main(void) { return Now; }',
        },
      ),
    )
  })

  test('follows a file that two programs share into both', () => {
    const programs = ['a', 'b'].map((name) => ({ name, sources: [`${name}.c`, 'shared.c'] }))
    expectRenames(
      project(
        { kernel: ['k.uasm'], programs },
        {
          'k.uasm': 'work: HALT()',
          'shared.c': 'int «work»(void) { return 1; }',
          'a.c': 'int «work»(void); int main(void) { return «work»(); }',
          'b.c': 'int «work»(void); int main(void) { return «work»() + 1; }',
        },
      ),
    )
  })

  test('renames a define in timeslice.json', () => {
    expectRenames(
      project(
        { kernel: ['k.uasm', 'k.c'], defines: { '«TURN»': 2 } },
        { 'k.uasm': 'CMOVE(«TURN», R0)', 'k.c': '#ifdef «TURN»\nint n = «TURN»;\n#endif' },
      ),
    )
  })

  test('keeps the static names of two files apart', () => {
    expectRenames(
      project(
        { kernel: ['a.c', 'b.c'] },
        {
          'a.c': 'static int «n»; int main(void) { return «n»; }',
          'b.c': 'static int n; int f(void) { return n; }',
        },
      ),
    )
  })

  test.each([
    'int main(void) { int «i» = 1; { int i = 2; i++; } return «i»; }',
    'int f(int a); int f(int «a») { return «a»; } int main(void) { int a = 1; return f(a); }',
    'struct A { int «n»; }; struct B { int n; };\nint main(void) { struct A a = { .«n» = 1 }; struct B b = { .n = a.«n» }; return b.n; }',
    'struct A { int «n»; } a; struct B { int n; } b;\n#define GET(p) ((p).«n»)\nint main(void) { return GET(a) + b.n; }',
    'struct «S» { struct «S» *next; } S; int main(void) { return sizeof(struct «S») + sizeof S; }',
    'typedef int «T»; «T» f(«T» x) { return («T»)x; } int main(void) { return f(1); }',
    'enum { «RED», GREEN }; int main(void) { switch (0) { case «RED»: return «RED»; } }',
    'int main(void) { int out = 0; goto «out»; «out»: return out; }',
    '#define «TWICE»(x) (2 * (x))\n#define FOUR «TWICE»(2)\nint main(void) { return «TWICE»(FOUR); }\n#undef «TWICE»',
    '#define TWICE(«x») («x» + «x»)\nint main(void) { int x = 1; return TWICE(x); }',
    '#include <assert.h>\nint main(void) { int «count» = 1; assert(«count» == 1); }',
    'int «n»; struct S; void f(int n); void g(struct S *n); int main(void) { return «n»; }',
    'int «sp»; int main(void) { return «sp»; }',
    'int «atoi»(int x) { return x; } int main(void) { return «atoi»(1); }',
    'int «n»; int main(void) { return «n» +; } int g(void) { return «n»; }',
  ])('in C: %s', inC)

  test.each([
    '«loop»: BR(«loop») BR(«loop»+4)\n.macro M(loop) LONG(loop)\nM(«loop»)',
    '.macro M(«a», b) {\n LONG(«a») LONG(b+«a»)\n}\na = 3\nM(a, a)',
    '.macro M() {\n«x»: BR(«x»)\n}\nx: M() BR(x)',
    '.macro «M»(a) LONG(a)\n.macro «M»() «M»(0)\nM: «M»(M) «M»()',
    '«n» = 1\n«n» = «n» + 1 LONG(«n»)',
    '.options clock\n«clock»: BR(«clock»)',
    'go: HALT()\n.segment A\n«go»: BR(«go»)\n.segment B\ngo: BR(go)',
  ])('in assembly: %s', inAssembly)

  test('reads the classic dialect', () => {
    expectRenames({
      'main.uasm': '.include beta.uasm\n«beta»: BR(«beta») | beta is the loop\nLONG(1|«beta»)',
    })
  })

  const c = (text: string) => ({ 'main.c': text })
  test.each([
    ['A‸DD(R0, R0, R0)', 'x', "'ADD' comes from the library's beta.uasm"],
    ['a‸: b: HALT()', 'b', "'b' is already in use at main.uasm:2"],
    ['a‸: HALT()', 'R1', "'R1' is taken by the library's beta.uasm"],
    ['.macro M‸(a) LONG(a)\nM(1)', 'ADD', "'ADD' is taken by the library's beta.uasm"],
    ['n = 1\n.macro M(a‸) LONG(a+n)\nM(2)', 'n', "'n' is already in use at main.uasm:3"],
    ['a‸: HALT()', '1a', "'1a' is not a name"],
    ['BR(miss‸ing)', 'x', "'missing' is not defined in your files"],
    ['HALT() // a‸b', 'x', 'There is no name here'],
    [
      c('#include <stdio.h>\nint main(void) { pu‸ts(""); }'),
      'x',
      "'puts' comes from the library's",
    ],
    [
      c('int f‸(void) { return 0; } int main(void) { return f(); }'),
      'puts',
      "'puts' is taken by the library's libc/",
    ],
    [c('int ma‸in(void) { return 0; }'), 'x', "calls 'main'"],
    [c('int main(void) { int a‸ = 0; return a; }'), 'while', 'keyword'],
    [
      c('int g; int main(void) { int a‸ = 0; return a + g; }'),
      'g',
      "'g' is already in use at main.c:1",
    ],
    [
      c('int g‸; int main(void) { int a = 0; return a + g; }'),
      'a',
      "'a' is already in use at main.c:1",
    ],
    [
      c('#define N 1\nint main(void) { int a‸ = 0; return a; }'),
      'N',
      "'N' is already in use at main.c:1",
    ],
    [c('int main(void) { int a‸; int b; }'), 'b', 'main.c:1'],
    [
      c('#define V(n) v##n\nint v‸1; int main(void) { return V(1); }'),
      'w',
      'would cause an error at main.c:2',
    ],
    [{ 'timeslice.json': '{', 'a.c': 'int a‸;' }, 'b', 'Mend timeslice.json first'],
    [
      project({ kernel: ['k.c', '<library>/kernel/sleep.c'] }, { 'k.c': 'int C‸ur;' }),
      'Running',
      "'Cur' is also named in the library's",
    ],
  ])('refuses %j as %s', (sources, newName, refusal) => {
    expect(renamed(sources, newName)).toContain(refusal)
  })
})

test('references reach into the library, and mark the definition', () => {
  const found = references(...at({ 'main.c': '#include <stdio.h>\nint main(void) { pu‸ts(""); }' }))
  const files = (declares: boolean) =>
    found.filter((each) => each.declares === declares).map(({ file }) => file)
  expect(files(false)).toContain('main.c')
  expect(files(true).some((file) => file.startsWith('<library>/libc/'))).toBe(true)
})
