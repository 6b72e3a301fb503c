/** The names that no source file defines. */
import { OPTION_WORDS, type DIRECTIVES } from '../assembler/directive-parser'
import type { Named } from './contract'

type Entry = [operands: string, about: string]

const ASSEMBLY: Record<(typeof DIRECTIVES)[number], Entry> = {
  '.include': ['"file.uasm"', 'Assembles another file here.'],
  '.macro': [
    'NAME(parameters) body',
    'Defines a macro. Its body runs to the end of the line, or stands in braces.',
  ],
  '.align': ['[bytes]', 'Moves on to a multiple of 4, or of the number given.'],
  '.ascii': ['"text"', 'The text, one byte for each character.'],
  '.text': ['"text"', 'The text and a 0 byte, then on to a multiple of 4.'],
  '.breakpoint': ['', 'Pauses the machine before the next instruction.'],
  '.protect': ['', 'Makes what follows read-only: a store there is a fault.'],
  '.unprotect': ['', 'Ends what .protect began.'],
  '.segment': [
    'NAME',
    'Starts a user program at address 0, with names of its own. The kernel sees NAME_base and NAME_bounds.',
  ],
  '.options': ['option…', 'Turns parts of the machine on, or with "no" in front off.'],
  '.tcheckoff': [
    '"url" "name" sum',
    "A check-off that passes when the console's text has this checksum.",
  ],
  '.pcheckoff': [
    '"url" "name" sum',
    'A check-off that passes when memory holds the words of each .verify, and they have this checksum.',
  ],
  '.verify': ['address count word…', 'Words that memory must hold for the .pcheckoff to pass.'],
}

const OPTIONS: Record<string, string> = {
  clock: 'timer interrupts',
  tty: 'keyboard and mouse interrupts',
  mul: 'MUL and MULC',
  div: 'DIV and DIVC',
  xnor: 'XNOR and XNORC',
  kalways: 'staying in kernel mode whatever a JMP says',
  annotate: 'labels on the words of the stack, in Memory',
  segmentation: 'the base-and-bounds MMU',
}

const C_DIRECTIVES = 'define undef include if ifdef ifndef elif else endif error warning pragma'
const C_KEYWORDS = `asm break case char const continue default do double else enum extern float for
  goto if inline int long return short signed sizeof static struct switch typedef union unsigned void
  volatile while`

export const assemblyDirectives = Object.entries(ASSEMBLY).map(
  ([name, [operands, about]]): Named => ({
    name,
    kind: 'directive',
    language: 'uasm',
    signature: `${name} ${operands}`.trim(),
    about,
  }),
)

export const assemblyOptions = [...OPTION_WORDS].map(([name, sets]): Named => {
  const [[option, on]] = Object.entries(sets)
  const about = `Turns ${on ? 'on' : 'off'} ${OPTIONS[option]}.`
  return { name, kind: 'keyword', language: 'uasm', signature: `.options ${name}`, about }
})

/** What the linker gives to the assembly of a project with a timeslice.json. */
export const linkerNames: Named[] = [
  {
    name: 'VECTOR',
    kind: 'macro',
    language: 'uasm',
    signature: 'VECTOR(handler)',
    parameters: ['handler'],
    about: 'What a vector holds: a branch to the handler, or with a vector table its address.',
  },
  ...Object.entries({
    __heap_start: 'Where the heap starts, after the code and data.',
    __heap_end: 'Just past the heap.',
    __stack_start: 'Where the stack starts, after the heap.',
  }).map(([name, about]): Named => ({
    name,
    kind: 'constant',
    language: 'uasm',
    signature: name,
    about,
  })),
]

const keywords = (names: string, kind: Named['kind']): Named[] =>
  names.split(/\s+/).map((name) => ({ name, kind, language: 'c', signature: name }))

export const cDirectives = keywords(C_DIRECTIVES, 'directive')
export const cKeywords = keywords(C_KEYWORDS, 'keyword')
