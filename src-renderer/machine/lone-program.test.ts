import { expect, test } from 'vitest'
import { isLoneProgram } from './lone-program'

test('a program is told from the files that programs include', () => {
  const files = {
    'first.uasm': '.include "My Macros.uasm"\n.include lib\\Stack.asm | the stack\nHALT()',
    'second.asm': '// .include "first.uasm"\nHALT()',
    'my macros.uasm': '.macro X 1',
    'lib/stack.uasm': 'x = 1',
    'beta.uasm': 'r0 = 0',
    'new.uasm': '\n',
    'one.c': '# include "two.c"\nint main(void) {}',
    'two.c': 'int main();',
    'no-main.c': 'int f() {}',
    'notes.md': 'main()',
  }
  const programs = Object.keys(files).filter((path) => isLoneProgram(path, files))
  expect(programs).toEqual(['first.uasm', 'second.asm', 'one.c'])
})
