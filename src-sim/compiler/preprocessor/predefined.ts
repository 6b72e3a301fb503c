/** The macros that every file starts with. */
import { quote } from './escapes'
import type { FileStack } from './file-stack'
import { changed, type RawKind, type RawToken } from './lexer'
import type { Macro } from './macro'
import { predefinedMacro } from './macro-table'

const CONSTANTS = Object.entries({
  __STDC__: '1',
  __STDC_VERSION__: '199901L',
  __STDC_HOSTED__: '0',
  __BETA__: '1',
  __TIMESLICE__: '1',
  __ILP32__: '1',
  __CHAR_BIT__: '8',
  __SIZEOF_SHORT__: '2',
  __SIZEOF_INT__: '4',
  __SIZEOF_LONG__: '4',
  __SIZEOF_LONG_LONG__: '8',
  __SIZEOF_FLOAT__: '4',
  __SIZEOF_DOUBLE__: '8',
  __SIZEOF_LONG_DOUBLE__: '8',
  __SIZEOF_POINTER__: '4',
  __SIZEOF_SIZE_T__: '4',
  __INT_MAX__: '2147483647',
  __LONG_MAX__: '2147483647L',
  __LONG_LONG_MAX__: '9223372036854775807LL',
  __SIZE_TYPE__: 'unsigned int',
  __PTRDIFF_TYPE__: 'int',
  __WCHAR_TYPE__: 'int',
  __INTPTR_TYPE__: 'int',
  __UINTPTR_TYPE__: 'unsigned int',
  __ORDER_LITTLE_ENDIAN__: '1234',
  __ORDER_BIG_ENDIAN__: '4321',
  __BYTE_ORDER__: '__ORDER_LITTLE_ENDIAN__',
  __builtin_va_list: '__typeof__(char *)',
  // Arguments are pushed last to first on a stack that grows upward, each in whole words.
  '__builtin_va_start(list, last)': '((void)((list) = (char *)&(last)))',
  '__builtin_va_arg(list, type)': '(*(__typeof__(type) *)((list) -= (sizeof(type) + 3) & ~3))',
  '__builtin_va_copy(copy, list)': '((void)((copy) = (list)))',
  '__builtin_va_end(list)': '((void)(list))',
  '__builtin_trap()': '__builtin_abort()',
  // The same sources always build to the same image.
  __DATE__: '"Jan  1 1970"',
  __TIME__: '"00:00:00"',
}).map(([name, replacement]) => predefinedMacro(name, replacement))

export function predefinedMacros(files: FileStack): Macro[] {
  let counter = 0
  return [
    ...CONSTANTS,
    computed('__FILE__', 'string', () => quote(files.presumedName())),
    computed('__LINE__', 'number', (use) => String(files.presumedLine(use.line))),
    computed('__COUNTER__', 'number', () => String(counter++)),
  ]
}

function computed(name: string, kind: RawKind, text: (use: RawToken) => string): Macro {
  return {
    definition: { name, body: '' },
    variadic: false,
    body: [],
    compute: (use) => changed(use, { kind, text: text(use) }),
  }
}
