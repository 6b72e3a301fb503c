import type { Token } from '../preprocessor/token'

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(' '))
}

export const STORAGE_CLASSES = words('typedef extern static auto register')
export const QUALIFIERS = words('const volatile restrict')
export const BASIC_TYPE_WORDS = words(
  'void char short int long signed unsigned _Bool float double _Complex _Imaginary',
)
/** The keywords that can start the name of a type. */
export const TYPE_WORDS = new Set([
  ...BASIC_TYPE_WORDS,
  ...QUALIFIERS,
  ...words('struct union enum typeof __attribute__ _Alignas'),
])
const PER_THREAD = 'a global variable is the same one for every thread.'
/** With the reason for each. */
export const UNSUPPORTED_WORDS = new Map([
  ['_Thread_local', PER_THREAD],
  ['__thread', PER_THREAD],
  ['_Atomic', 'the Beta has no atomic instructions. Guard the variable with a semaphore.'],
])
export const DECLARATION_WORDS = new Set([
  ...UNSUPPORTED_WORDS.keys(),
  ...TYPE_WORDS,
  ...STORAGE_CLASSES,
  ...words('inline _Noreturn _Static_assert'),
])
export const STATEMENT_WORDS = words(
  'if else while do for switch case default break continue goto return asm',
)
const KEYWORDS = new Set([
  ...DECLARATION_WORDS,
  ...STATEMENT_WORDS,
  ...words('sizeof _Alignof _Generic __extension__'),
])

/** GNU C also writes these with underscores. */
const OTHER_SPELLINGS = new Map([
  ...[...words('asm const inline restrict signed typeof volatile')].flatMap((word) => [
    [`__${word}`, word] as const,
    [`__${word}__`, word] as const,
  ]),
  ['__alignof', '_Alignof'],
  ['__alignof__', '_Alignof'],
  ['__attribute', '__attribute__'],
  ['__complex__', '_Complex'],
])

export function standardSpelling({ text }: Token): string {
  return text.startsWith('__') ? (OTHER_SPELLINGS.get(text) ?? text) : text
}

export function isKeyword(token: Token): boolean {
  return KEYWORDS.has(standardSpelling(token))
}
