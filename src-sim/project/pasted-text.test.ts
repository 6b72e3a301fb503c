import { expect, test } from 'vitest'
import { problems } from './testing/builds'

const MAIN = '\nint main(void) { return 0; }'

test.each([
  ['a.c', `#deﬁne ANSWER 42${MAIN}`, '1:4: error: ﬁ is a ligature (U+FB01)'],
  ['a.c', `#if deﬁned(A)\n#endif${MAIN}`, 'ﬁ is a ligature'],
  ['a.c', `#include "buﬀer.h"${MAIN}`, 'ﬀ is a ligature'],
  ['a.c', `int oﬀset;${MAIN}`, '1:6: error: ﬀ is a ligature'],
  ['a.c', 'int main(void) { return 0； }', '； is a full-width character'],
  ['a.c', 'int main(void) { return 1 ≤ 2; }', 'Type <= instead'],
  ['a.c', `<!DOCTYPE html>\n<pre>${MAIN}</pre>`, 'web page'],
  ['a.c', `\`\`\`c${MAIN}\n\`\`\``, 'Markdown fence'],
  ['a.uasm', '.pcheckoﬀ "u" "n" 0', '1:9: error: ﬀ is a ligature'],
  ['a.uasm', 'ﬁrst: 1', '1:1: error: ﬁ is a ligature'],
  ['a.uasm', '1 suﬃx', '1:5: error: ﬃ is a ligature'],
  ['a.uasm', '.include "ﬁle.uasm"', 'ﬁ is a ligature'],
])('%s with %j has one error, which names the cause', (file, text, cause) => {
  expect(problems({ [file]: text })).toEqual([expect.stringContaining(cause)])
})
