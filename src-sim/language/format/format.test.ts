import fc from 'fast-check'
import { expect, test } from 'vitest'
import { lex } from '../../compiler/preprocessor/lexer'
import { BETA, built } from '../../project/testing/builds'
import type { FileTexts } from '../../source/files'
import { libraryTexts } from '../../source/library'
import { folds } from '../folding'
import { open } from '../testing/cursor'
import { format } from './format'

function formatted(file: string, text: string, others: FileTexts = {}) {
  const workspace = open({ ...others, [file]: text })
  const edits = format(workspace, file)
  if ('refusal' in edits) throw new Error(edits.refusal)
  return workspace.edited(edits).text(file)
}

const TIDY_C = `#include <assert.h>
typedef struct Node {
  struct Node *next;
  unsigned bits : 3;
} Node;
enum Colour {
  RED,
  GREEN
};
int table[] = {
  1, -2,
};

/*
 * A comment.
 */
static int f(Node *node, char **text,
             int n) {
  for (int i = 0; i < n; i++)
    if (node->next && !*text)
      n -= (int)-i * *text[i];
    else if (n)
      return -1;
    else
      n = n ? - -n : ~n & 1;
  do
    n--;
  while (n > 0);
  switch (n) {
  case 1: {
    goto out;
  }
  default:
    // Nothing.
    break;
  }
#if 1
  if (n) {
#else
  if (!n) {
#endif
    n = n +
        1;
  } else {
    assert(n==1);
  }
out:
  return n; // done
}
int main(void) { return f(0, 0, sizeof(Node) * 2); }
`

test('C is indented and spaced', () => {
  const squeezed = TIDY_C.replace(/^ +(?!\*)(?=\S)/gm, '')
    .replace(/ (\+|-=|=|&&|<|>|\?|&)( |$)/gm, '$1')
    .replace(/(if|for|while|switch) \(/g, '$1(  ')
    .replace(/\) \{/g, '){')
    .replace(/, /g, ' ,')
  expect(formatted('main.c', squeezed)).toBe(TIDY_C)
})

test('assembly has labels at the margin and code at column 8', () => {
  const messy = `  ${BETA} N=4
 .macro TWICE(r) {
ADD( r,r , r )
 }
  start :CMOVE(N,R0)      // aligned
TWICE(R0) HALT()  
   // about the text
a_long_label:.text "a,b  ( c"`
  expect(formatted('main.uasm', messy)).toBe(`${BETA}N = 4
.macro TWICE(r) {
        ADD(r, r, r)
}
start:  CMOVE(N, R0)      // aligned
        TWICE(R0) HALT()
        // about the text
a_long_label: .text "a,b  ( c"`)
})

test('a classic comment stays a comment', () => {
  expect(formatted('main.uasm', '.include beta.uasm\nLONG(1|2) | one,two ( three')).toBe(
    '.include beta.uasm\n        LONG(1|2) | one,two ( three',
  )
})

test('the kernel is already formatted', () => {
  for (const [path, text] of Object.entries(libraryTexts).filter(([path]) =>
    /kernel\/.*c$/.test(path),
  ))
    expect(formatted('copy.c', text), path).toBe(text)
})

const EXAMPLE = Object.fromEntries(
  Object.entries(
    import.meta.glob<string>('../../../labs/examples/round-robin/*.{json,c,uasm}', {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  ).map(([path, text]) => [path.split('/').at(-1)!, text]),
)

test('the image never changes, and a second format changes nothing', () => {
  const manifest = { 'timeslice.json': EXAMPLE['timeslice.json'] }
  const blanks = fc.infiniteStream(fc.constantFrom('', ' ', '\t', '     '))
  fc.assert(
    fc.property(
      fc.constantFrom('kernel.c', 'clock.uasm', 'darts.c', 'timeslice.json'),
      blanks,
      (file, stream) => {
        const messy = EXAMPLE[file].replace(/^ *|(?<=, )/gm, () => stream.next().value)
        const files = { ...manifest, ...EXAMPLE, [file]: messy }
        const once = formatted(file, messy, files)
        expect(built({ ...files, [file]: once }).image).toEqual(built(files).image)
        expect(formatted(file, once, files)).toBe(once)
      },
    ),
    { seed: 14, numRuns: 4 },
  )
})

test('text that does not build keeps its tokens, on their lines', () => {
  const pieces = '{ } ( ) ; - + * / . 1 e x if else do case : ? , # \\ " /* */ // < >'.split(' ')
  const soup = fc.array(fc.constantFrom(...pieces, ' ', ' ', '\n', '\n'), { size: 'medium' })
  const tokens = (text: string) =>
    lex('', text)
      .slice(0, -1)
      .map(({ text, line }) => [text, line])
  fc.assert(
    fc.property(soup, (parts) => {
      const text = parts.join('')
      expect(tokens(formatted('main.c', text))).toEqual(tokens(text))
      expect(formatted('main.uasm', text).replace(/[ \t]/g, '')).toBe(text.replace(/ /g, ''))
    }),
    { seed: 14, numRuns: 300 },
  )
})

test('folds are blocks, branches, labels, macros and comments', () => {
  const spans = (file: string, text: string) =>
    folds(open({ [file]: text }), file).map(({ startLine, endLine }) => `${startLine}-${endLine}`)
  expect(spans('a.c', '// a\n// {\nint f() {\n#if 1\n  "}";\n#endif\n}')).toEqual([
    '4-5',
    '3-6',
    '1-2',
  ])
  expect(spans('a.uasm', 'a: 1\n2\n\nb: 3\n.macro M() {\n4\n}')).toEqual(['1-2', '5-6'])
})
