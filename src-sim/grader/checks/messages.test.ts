/** A message says what was seen before it guesses why, and never guesses against the evidence. */
import { describe, expect, test } from 'vitest'
import { libraryTexts } from '../../source/library'
import { failuresOf, solutionOf } from '../testing/course'
import { bare, judged, timesharing } from '../testing/small-lab'

const BUSY = 'int main(void) { putchar(65); for (;;); }'
const messagesOf = (id, file, find, replace, checks?) => {
  const messages = Object.values(failuresOf(id, solutionOf(id, { file, find, replace }), checks))
  expect(messages).not.toEqual([])
  return messages
}

test('a stub that the stack has overwritten is not said to leave out a store', () => {
  const checks = ['transparent', 'reloads']
  for (const message of messagesOf(
    'clock-stub',
    'boot.uasm',
    'STORAGE(256)',
    'STORAGE(1)',
    checks,
  )) {
    expect(message).toMatch(
      /^(P0 resumed|The machine|The kernel).* was overwritten.* The stack has grown into it/,
    )
    expect(message).not.toMatch(/never (stores|reloads)/)
  }
})

describe("a PCB's unset `pageMap`", () => {
  const unset = 'process->pageMap = NewPageMap(process->pageCount);'

  test('is traced to the store through it', () => {
    for (const message of messagesOf('separate-memories', 'memory.c', unset, '', [
      'one-map',
      'contained',
    ]))
      expect(message).toMatch(
        /overwritten, by `process->pageMap\[.* at memory\.c:\d+\. That is address 0/,
      )
  })

  test.each(['output', 'turns'])(
    'is not blamed on XP or on the size of the table by %s',
    (kind) => {
      const project = timesharing(
        [BUSY, BUSY],
        ['LoadPageMap(Cur);', 'ProcTable[0].pageMap = 0; LoadPageMap(Cur);'],
      )
      const { message } = judged(project, kind === 'output' ? { kind, equals: 'A' } : { kind })
      expect(message).toMatch(
        /`MMU_PAGE_MAP` was 0.* last set by `MMU_PAGE_MAP = .*pageMap;` at memory\.c:\d+\.$/,
      )
    },
  )
})

describe('a project that builds is not told that it does not', () => {
  test('when it has swapped in a file of the library', () => {
    const swap = ['timeslice.json', '"memory.c"', '"<library>/kernel/memory.c"']
    for (const message of messagesOf('separate-memories', ...swap))
      expect(message).toMatch(
        /^Your project builds, but the checks leave out <library>\/kernel\/memory\.c/,
      )
  })

  test("when only the check's settings break it", () => {
    const project = timesharing([BUSY], ['int TOD;', 'int TOD;\n#ifdef FAST\n#error No.\n#endif\n'])
    expect(judged(project, { kind: 'resumes' }, { defines: { FAST: 1 } }).message).toMatch(
      /^Your project builds, but .* with 1 program of the lab's and `FAST` set to 1\. kernel\.c:\d+/,
    )
  })
})

test("what went wrong earlier takes the place of the lab's advice", () => {
  const target = {
    kind: 'target',
    measure: { kind: 'switches' },
    atMost: 1,
    ifMore: 'Use long turns.',
  }
  expect(judged(timesharing([BUSY, BUSY]), target).message).toMatch(/at most 1\. Use long turns\.$/)
  const careless = timesharing([BUSY, BUSY], ['WakeSleepers();', 'UserMState.R[20] = 7;'])
  expect(judged(careless, target).message).toMatch(
    /at most 1\. Something had gone wrong before that\. P0 resumed with R20 = 0x00000007.* kernel\.c:\d+[^U]*$/,
  )
})

test('a kernel that halts once all its processes have ended is not said to lack a `case`', () => {
  const { message } = judged(timesharing(['int main(void) { return 0; }']), { kind: 'resumes' })
  expect(message).toMatch(/^The machine halted .* during the SVC\(0\) of cycle \d+\.$/)
})

test('an instruction is quoted as it was written', () => {
  const project = bare(`.options clock
    BR(start) . = VEC_CLK
    ST(R0, saved)
    clock_h: JMP(XP)
    start: CMOVE(user, XP) JMP(XP)
    user: BR(user)
    saved: LONG(0)`)
  const { message } = judged(project, { kind: 'reaches', cause: 'timer', label: 'start' })
  expect(message).toContain('holds ST(R0, saved) (main.uasm:4)')
})

test('a slow boot is no freeze, and takes nothing from the run', () => {
  const project = timesharing(['int main(void) { for (;;) putchar(getchar()); }'])
  const manifest = JSON.parse(project['timeslice.json'])
  manifest.kernel[0] = 'vectors.uasm'
  const files = {
    ...project,
    'timeslice.json': JSON.stringify(manifest),
    'vectors.uasm': `${libraryTexts['<library>/kernel/vectors.uasm'].replace('(reset)', '(slow)')}
      slow: CMOVE(1, R0) SHLC(R0, 17, R0)
      again: SUBC(R0, 1, R0) BNE(R0, again) BR(reset)`,
  }
  const rule = {
    kind: 'rule',
    that: 'text(0) == "hi" && ticks() == 6 && worst_response(0) < 1 && cycle() > 300000',
  }
  expect(judged(files, rule, { ticks: 5, inputs: [{ tick: 2, text: 'hi' }] }).message).toBe(
    'Passed in 1 run.',
  )
})

test('one program takes turns with itself', () => {
  expect(judged(timesharing([BUSY]), { kind: 'turns' }).passed).toBe(true)
})

test('a process that a boost has lifted is not said to have stayed at the bottom', () => {
  const bottomFirst = ['int level = 0; level < LEVELS; level++', 'int level = LEVELS; level--; ']
  const [message] = messagesOf('beyond-round-robin', 'feedback.c', ...bottomFirst, [
    'second-chance',
  ])
  expect(message).toMatch(/^The mean time from a key to its echo on console 1 is [\d.]+ ticks/)
  expect(message).not.toMatch(/nothing has lifted|sank/)
})
