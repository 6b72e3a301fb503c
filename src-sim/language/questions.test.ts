import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BETA, project } from '../project/testing/builds'
import type { FileTexts } from '../source/files'
import type { Listing } from './contract'
import { listing } from './listing'
import { completions, definition, hover, outline, signatureHelp } from './questions'
import { at, CURSOR, open } from './testing/cursor'

const told = (sources: string | FileTexts) =>
  hover(...at(sources))
    ?.parts.map(({ text }) => text)
    .join('\n')
const offered = (sources: string | FileTexts) =>
  completions(...at(sources)).items.map(({ name }) => name)
function target(sources: string | FileTexts) {
  const to = definition(...at(sources))?.to
  return to && `${to.file}:${to.line}`
}

const SYSTEM = project(
  {
    kernel: ['start.uasm', 'kernel.c'],
    defines: { QUANTUM: 2 },
    programs: [{ name: 'P0', sources: ['p0.c'] }],
    machine: { mmu: 'paged' },
  },
  {
    'start.uasm': `BR(boot)
// The saved registers.
UserMState: STORAGE(31)
boot: CALL(Scheduler) LD(Cur, R0) CMOVE(QUANTUM, R1) HALT()`,
    'pcb.h': `struct MState { int regs[31]; };
typedef struct { struct MState state; int console; /* where it prints */ } PCB;
#define NEXT(n) (((n) + 1) % 3)`,
    'kernel.c': `#include "pcb.h"
extern struct MState UserMState;
PCB ProcTable[3];
int Cur; // the running process
/* Runs the next process. */
void Scheduler(void) {
  PCB *old = &ProcTable[Cur];
  old->state = UserMState;
  Cur = NEXT(Cur) + QUANTUM + old->console;
}`,
    'p0.c': `#include <stdio.h>
int Cur = 1;
int main(void) { return puts("hi") + Cur; }`,
  },
)

/** The system with `marked` in place of the same text without the cursor, or else of `old`. */
function inSystem(file: string, marked: string, old = marked.replace(CURSOR, '')): FileTexts {
  expect(SYSTEM[file]).toContain(old)
  return { ...SYSTEM, [file]: SYSTEM[file].replace(old, marked) }
}

describe('hover', () => {
  test("gives an instruction's meaning, its fields and its word", () => {
    expect(told('HALT()\nAD‸DC(R1, -2, R3)')).toBe(
      [
        'ADDC(Ra, literal, Rc)',
        'Rc ← Ra + literal',
        'opcode Rc    Ra    literal',
        '110000 00011 00001 1111111111111110',
        '0x0004:  0xC061FFFE  ADDC(R1, -2, R3)',
      ].join('\n'),
    )
  })

  test.each([
    ['L‸D(8, R1)', /^LD\(address, Rc\)/],
    ['PU‸SH(R1)', /ADDC\(SP, 4, SP\)\n.*ST\(R1, -4, SP\)$/],
    ['SU‸B(R1, missing, R2)', /100001 ····· ·····/],
    ['HALT()\n// The start.\ngo: BR(g‸o)', /^go:\nThe start.\nAddress 0x0004.$/],
    ['N = 4*4 // words\nLONG(‸N)', /^N = 4\*4\nwords\nValue 16 \(0x10\).$/],
    ['PUSH(X‸P)', /Exception pointer/],
    ['.te‸xt "a"', /a 0 byte/],
    ['.options nom‸ul\n1', /Turns off MUL/],
    ['x: HALT()\n.segment P\nHALT() x: BR(x‸)', /0x0004 in P, and 0x0008 in memory/],
    ['| classic\nN = 3 | how many\nLONG(N‸)', /^N = 3\nhow many\n/],
  ])('%j', (source, wanted) => expect(told(source)).toMatch(wanted))

  test('says nothing in a comment or a string, or of an unknown name', () => {
    const sources = [
      '1 // AD‸D',
      '1 /*\nAD‸D */',
      '.text "AD‸D"',
      '1 | the AD‸D is here',
      'BR(no‸where)',
    ]
    expect(sources.map(told)).toEqual(sources.map(() => undefined))
  })

  test("shows the opcode of the program's own dialect", () => {
    const files = project(
      { kernel: ['a.uasm'], dialect: { branches: 'classic' } },
      { 'a.uasm': 'B‸EQ(R1, 0)' },
    )
    expect(told(files)).toContain('011101 11111 00001')
  })

  test.each([
    ['kernel.c', 'ProcTable[C‸ur]', /^int Cur\nthe running process\n4 bytes. Address 0x\w+\.$/],
    ['kernel.c', '&Proc‸Table', /ProcTable\[3\]\n384 bytes/],
    ['kernel.c', 'old->con‸sole', /^int console\nwhere it prints\n4 bytes. Offset 124.$/],
    ['kernel.c', 'o‸ld->state', /\*old\n4 bytes. Kept /],
    ['kernel.c', 'NE‸XT(Cur)', /^#define NEXT\(n\)/],
    ['kernel.c', 'QUAN‸TUM', /^#define QUANTUM 2\nFrom timeslice.json/],
    [
      'kernel.c',
      '= User‸MState',
      /struct MState UserMState\nThe saved registers.\n.*Address 0x0004/,
    ],
    ['start.uasm', 'Sched‸uler', /^void Scheduler\(void\)\nRuns the next process.\nAddress/],
    ['p0.c', '+ C‸ur', /in P0, and 0x\w+ in memory/],
    ['p0.c', 'pu‸ts(', /puts\(const char \*\w*\)\nwrites a string and a new line/],
  ])('in %s at %s', (file, marked, wanted) => expect(told(inSystem(file, marked))).toMatch(wanted))
})

describe('go to definition', () => {
  test.each([
    ['start.uasm', 'Sched‸uler', 'kernel.c:6'],
    ['start.uasm', 'LD(C‸ur', 'kernel.c:4'],
    ['start.uasm', 'BR(bo‸ot', 'start.uasm:4'],
    ['start.uasm', 'QUAN‸TUM', 'timeslice.json:8'],
    ['kernel.c', '= User‸MState', 'start.uasm:3'],
    ['kernel.c', '"pc‸b.h"', 'pcb.h:1'],
    ['kernel.c', 'P‸CB *old', 'pcb.h:2'],
    ['kernel.c', 'old->st‸ate', 'pcb.h:2'],
    ['kernel.c', 'NE‸XT', 'pcb.h:3'],
    ['pcb.h', 'struct MS‸tate state', 'pcb.h:1'],
    ['p0.c', '+ C‸ur', 'p0.c:2'],
    ['p0.c', 'pu‸ts(', '<library>/libc/stdio.c:'],
  ])('from %s at %s', (file, marked, wanted) =>
    expect(target(inSystem(file, marked))).toContain(wanted),
  )

  test("follows includes, and finds a macro's own names first", () => {
    expect(target({ 'a.uasm': '.include b\nM‸()', 'B.asm': '\n.macro M() 1' })).toBe('B.asm:2')
    expect(target('x: 1\n.macro M() {\nx: BR(x‸) }')).toBe('main.uasm:4')
    expect(target('HA‸LT()')).toMatch(/^<library>\/beta.uasm:/)
  })

  test('works while the file has errors', () => {
    expect(
      target(inSystem('kernel.c', 'old->state = ;\n  C‸ur +', 'old->state = UserMState;')),
    ).toBe('kernel.c:4')
  })
})

describe('completion', () => {
  test('offers instructions where a statement starts, and values in its operands', () => {
    const [statement, operand] = ['loop: CM‸', 'loop: BEQ(R1, ‸'].map(offered)
    expect(statement).toEqual(expect.arrayContaining(['CMOVE', '.align']))
    expect(statement).not.toContain('loop')
    expect(operand).toEqual(expect.arrayContaining(['loop', 'R1', 'VEC_CLK']))
    expect(operand).not.toContain('CMOVE')
    expect(offered('1 // CM‸')).toEqual([])
    expect(offered('.options ‸')).toContain('noclock')
    expect(offered('.include "‸')).toContain('services.uasm')
  })

  test("offers assembly the names of its own unit's C", () => {
    const names = offered(inSystem('start.uasm', 'CALL(Sch‸)', 'CALL(Scheduler)'))
    expect(names).toEqual(expect.arrayContaining(['Scheduler', 'ProcTable', 'QUANTUM']))
    expect(names).not.toContain('main')
  })

  const typing = (text: string) => offered(inSystem('kernel.c', text, 'old->state = UserMState;'))

  test.each([
    ['old->‸', ['state', 'console']],
    ['ProcTable[Cur + 1].co‸', ['state', 'console']],
    ['(*old).state.‸', ['regs']],
    ['Cur.‸', []],
    ['struct ‸', ['MState']],
  ])('after %s', (text, wanted) => expect(typing(text)).toEqual(wanted))

  test('offers what is in scope in C, the nearest first', () => {
    const names = typing('o‸')
    expect(names[0]).toBe('old')
    expect(names).toEqual(expect.arrayContaining(['Cur', 'PCB', 'NEXT', 'QUANTUM', 'while']))
    expect(offered(inSystem('kernel.c', 'o‸\nint Cur;', 'int Cur;'))).not.toContain('old')
    expect(offered({ 'a.c': '#include <‸' })).toContain('stdio.h')
  })
})

test('signature help follows the operand and the form', () => {
  const help = signatureHelp(...at('LD(R1, (4+4), ‸'))!
  expect([help.forms[help.form].signature, help.operand]).toEqual(['LD(Ra, literal, Rc)', 2])
  const counts = ['LD(R1, ‸)', 'LD(count, ‸)']
    .map((source) => signatureHelp(...at(source))!)
    .map(({ forms, form }) => forms[form].parameters?.length)
  expect(counts).toEqual([3, 2])
  const inC = signatureHelp(
    ...at({ 'a.c': '#include <stdio.h>\nint main() { printf("a,b", 1, ‸' }),
  )!
  expect(inC.forms[0].parameters?.[inC.operand]).toBe('...')
})

test('the outline has what a file defines, in order', () => {
  const names = (files: FileTexts, file: string) =>
    outline(open(files), file).map(({ kind, name }) => `${kind} ${name}`)
  const source = `${BETA}N = 1\n.macro M(a) { inner: }\ntop: oops(\n.segment P`
  expect(names({ 'a.uasm': source }, 'a.uasm')).toEqual([
    'constant N',
    'macro M',
    'label top',
    'segment P',
  ])
  expect(names(SYSTEM, 'kernel.c')).toEqual([
    'variable UserMState',
    'variable ProcTable',
    'variable Cur',
    'function Scheduler',
  ])
  expect(names(SYSTEM, 'pcb.h')).toEqual(['type MState', 'type PCB', 'macro NEXT'])
})

test('the listing ties each instruction to its line of C', () => {
  const { unit, lines } = listing(open(SYSTEM), 'p0.c') as Listing
  const call = lines.find(({ text }) => /(CALL|BR)\(puts/.test(text))
  expect([unit, call?.origin]).toEqual(['P0', 3])
  const code = lines.filter(({ instructions }) => instructions > 0)
  expect(code.slice(1).map(({ address }) => address)).toEqual(
    code.slice(0, -1).map(({ address, instructions }) => address! + 4 * instructions),
  )
  expect(listing(open({ ...SYSTEM, 'p0.c': 'int main(' }), 'p0.c')).toBe('errors')
  expect(listing(open({ ...SYSTEM, 'spare.c': 'int n;' }), 'spare.c')).toBe('unbuilt')
})

test('every question is answered anywhere in any half-typed file', () => {
  const cut = fc.tuple(fc.constantFrom(...Object.keys(SYSTEM)), fc.nat(), fc.nat(12))
  fc.assert(
    fc.property(cut, ([file, seed, removed]) => {
      const text = SYSTEM[file]
      const offset = seed % (text.length + 1)
      const [workspace, position] = at({
        ...SYSTEM,
        [file]: text.slice(0, offset) + CURSOR + text.slice(offset + removed),
      })
      const answers = [hover, definition, completions, signatureHelp].map((ask) =>
        ask(workspace, position),
      )
      expect(() =>
        structuredClone([answers, outline(workspace, file), listing(workspace, file)]),
      ).not.toThrow()
      expect(completions(workspace, position).from).toBeLessThanOrEqual(position.column)
    }),
    { seed: 6004, numRuns: 60 },
  )
})
