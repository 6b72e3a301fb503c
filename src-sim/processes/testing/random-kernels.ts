/** Kernels unlike the course's, right and broken, whose programs each count their own instructions. */
import fc from 'fast-check'
import { project } from '../../project/testing/builds'
import type { FileTexts } from '../../source/files'

export const FLAWS = [
  'none',
  'advancesBeforeSaving',
  'neverUpdatesVariable',
  'dropsRegister',
  'dropsStackPointer',
  'resumesLate',
  'skipsProcess',
] as const

export interface KernelDesign {
  processes: number
  /** `embedded` has its programs in the kernel's own files. `copied` is paged, in fresh frames. */
  memory: 'embedded' | 'none' | 'segmented' | 'paged' | 'copied' | 'oneMap'
  variable: 'Cur' | 'current' | 'pointer' | 'hidden'
  backsUpOnEntry: boolean
  backwards: boolean
  sameCode: boolean
  yields: boolean
  quantum: number
  timerPeriod: number
  flaw: (typeof FLAWS)[number]
}

export const kernelDesigns: fc.Arbitrary<KernelDesign> = fc.record({
  processes: fc.integer({ min: 2, max: 5 }),
  memory: fc.constantFrom('embedded', 'none', 'segmented', 'paged', 'copied', 'oneMap'),
  variable: fc.constantFrom('Cur', 'current', 'pointer', 'hidden'),
  backsUpOnEntry: fc.boolean(),
  backwards: fc.boolean(),
  sameCode: fc.boolean(),
  yields: fc.boolean(),
  quantum: fc.integer({ min: 1, max: 3 }),
  timerPeriod: fc.integer({ min: 1500, max: 3000 }),
  flaw: fc.oneof(fc.constant('none'), fc.constantFrom(...FLAWS)),
})

/** Each time round, a program adds its loop's length to R1 and stores that where R2 points. */
export function loopLength({ sameCode, yields }: KernelDesign, process: number): number {
  return (sameCode ? 5 : 5 + process) + (yields ? 1 : 0)
}

/** One that yields does so every 256th time round, with three instructions that it adds as well. The second BR is for a kernel that skips the first. */
function programText(design: KernelDesign, process: number, label: string): string {
  const padding = 'ADDC(R3, 3, R3) '.repeat(design.sameCode ? 1 : 1 + process)
  const count = `ADDC(R1, ${loopLength(design, process)}, R1) ST(R1, 0, R2)`
  const yields = `ANDC(R7, 255, R4) BNE(R4, ${label}) ADDC(R1, 3, R1) SVC(4)`
  return `${label}: ${count} ADDC(R7, 7, R7) ${padding} ${design.yields ? yields : ''} BR(${label}) BR(${label})`
}

function stubs(design: KernelDesign): string {
  const { backsUpOnEntry, flaw } = design
  const registers = Array.from({ length: 31 }, (_, register) => register)
  const dropped = { dropsRegister: 3, dropsStackPointer: 29 }[flaw as string]
  const save = registers.map((r) => `ST(${r}, frame + ${4 * r})`).join(' ')
  const reload = registers.flatMap((r) => (r === dropped ? [] : `LD(frame + ${4 * r}, ${r})`))
  const backUp = flaw === 'resumesLate' ? '' : 'SUBC(XP, 4, XP)'
  const bodies = Array.from({ length: design.processes }, (_, process) =>
    programText(design, process, `body${process}`),
  )
  const starts = bodies.map((_, process) => `LONG(body${design.sameCode ? 0 : process})`)
  return `.include "beta.uasm"
. = VEC_RESET BR(power_on)
. = VEC_II BR(request)
. = VEC_CLK BR(tick)
. = 32
power_on: CMOVE(room, SP) CALL(set_up) BR(leave)
request: ${backsUpOnEntry ? '' : 'ADDC(XP, 4, XP)'} ${save} CMOVE(room, SP) CALL(rotate) BR(leave)
tick: ${backsUpOnEntry ? backUp : ''} ${save} CMOVE(room, SP) CALL(on_tick)
leave: ${reload.join(' ')} ${backsUpOnEntry ? '' : backUp} JMP(XP)
${design.memory === 'embedded' ? `${bodies.join('\n')}\nstarts: ${starts.join(' ')}` : ''}
room: STORAGE(128)
`
}

function kernelText(design: KernelDesign): string {
  const { processes, memory, variable, flaw, backsUpOnEntry } = design
  const paged = ['paged', 'copied', 'oneMap'].includes(memory)
  const setVariable = {
    Cur: 'Cur = to;',
    current: 'current = to; tasks[current].turns++;',
    pointer: 'running = &tasks[to];',
    hidden: '',
  }[variable]
  const lead = backsUpOnEntry || flaw === 'resumesLate' ? 0 : 4
  const step = design.backwards ? processes - 1 : 1
  return `#include <timeslice.h>
#include <string.h>
#define COUNT ${processes}
struct context { unsigned r[31]; } frame;
struct task { int turns; struct context saved; unsigned map[8]; } tasks[COUNT];
${{ Cur: 'int Cur;', current: 'int current;', pointer: 'struct task *running = tasks;', hidden: '' }[variable]}
static int state[2], ticks;
unsigned counters[COUNT], *counter[COUNT], shared_map[8];
extern unsigned starts[];

static void load(int to) {
  frame = tasks[to].saved;
  ${memory === 'segmented' ? 'MMU_BASE = Programs[to].base; MMU_BOUNDS = Programs[to].size;' : ''}
  ${memory === 'oneMap' ? 'for (int i = 0; i < 8; i++) shared_map[i] = tasks[to].map[i];' : ''}
  ${paged ? `MMU_PAGE_MAP = (unsigned)${memory === 'oneMap' ? 'shared_map' : 'tasks[to].map'}; MMU_PAGE_COUNT = 8;` : ''}
}
void rotate(void) {
  int from = state[1], to = (from + ${step}) % COUNT;
  ${flaw === 'skipsProcess' ? `if (to == 1) to = (to + ${step}) % COUNT;` : ''}
  tasks[${flaw === 'advancesBeforeSaving' ? 'to' : 'from'}].saved = frame;
  state[1] = to;
  ${flaw === 'neverUpdatesVariable' ? '' : setVariable}
  ${flaw === 'advancesBeforeSaving' ? '' : 'load(to);'}
}
void on_tick(void) { if (++ticks % ${design.quantum} == 0) rotate(); }
void set_up(void) {
  for (int p = 0; p < COUNT; p++) {
    unsigned *r = tasks[p].saved.r;
${
  memory === 'embedded'
    ? `    r[30] = starts[p] + ${lead}; r[2] = (unsigned)(counter[p] = &counters[p]); r[29] = 0x8000 + 256 * p;`
    : `    unsigned base = Programs[p].base, own = ${memory === 'none' ? 'base' : '0'};
    r[30] = Programs[p].entry + ${lead}; r[2] = own + 256; r[29] = own + 260;
    ${memory === 'copied' ? 'base = (unsigned)memcpy((void *)(0x80000 + 0x3000 * p), (void *)base, 512);' : ''}
    tasks[p].map[0] = base | PAGE_VALID | PAGE_WRITABLE;
    counter[p] = (unsigned *)(base + 256);`
}
  }
  load(0);
}
`
}

export function kernelProject(design: KernelDesign): FileTexts {
  const { memory, processes, timerPeriod } = design
  const listed = memory === 'embedded' ? [] : Array.from({ length: processes }, (_, p) => p)
  const mmu =
    memory === 'embedded' ? 'none' : memory === 'copied' || memory === 'oneMap' ? 'paged' : memory
  const text = (p: number): string =>
    `.include "beta.uasm"\n${programText(design, p, 'go')}\nSTORAGE(100)`
  return project(
    {
      kernel: ['stubs.uasm', 'kernel.c'],
      programs: listed.map((p) => ({ name: `job${p}`, sources: [`job${p}.uasm`] })),
      machine: { clock: true, mmu, timerPeriod },
    },
    {
      'stubs.uasm': stubs(design),
      'kernel.c': kernelText(design),
      ...Object.fromEntries(listed.map((p) => [`job${p}.uasm`, text(p)])),
    },
  )
}
