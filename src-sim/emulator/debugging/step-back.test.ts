/** Step Back where the kernel has just given a process the CPU. */
import { describe, expect, test } from 'vitest'
import { builtInLab } from '../../grader/built-in-labs'
import { gradeLab } from '../../grader/grade-lab'
import { solutionOf } from '../../grader/testing/course'
import { TestEmulator } from '../testing/emulator'
import { example, TYPEWRITER } from '../testing/projects'
import jump from '../testing/step-back-jump.uasm?raw'

const WAYS = (['line', 'instruction'] as const).flatMap((by) =>
  [false, true].flatMap((over) =>
    [false, true].map((stayWithProcess) => ({ by, over, stayWithProcess })),
  ),
)

const cycleOf = (emulator: TestEmulator) => emulator.loaded.machine.cycles

describe.each(WAYS)('by $by, over: $over, staying: $stayWithProcess', (way) => {
  test('undoes the jump that left kernel mode', async () => {
    const emulator = await TestEmulator.booted({ 'jump.uasm': jump })
    await emulator.runTo('there:')
    expect(cycleOf(emulator)).toBe(2003)
    expect(await emulator.step('back', way)).toBe('JMP(R2)')
    expect(cycleOf(emulator)).toBe(2002)
  })

  test("goes from a process's first instruction to the kernel that started it", async () => {
    const emulator = await TestEmulator.booted(example('round-robin'))
    await emulator.call('runUntil', 'contextSwitch')
    await emulator.call('runUntil', 'contextSwitch')
    const began = cycleOf(emulator)
    expect(await emulator.step('back', way)).toBe('JMP(XP)')
    expect(cycleOf(emulator)).toBe(began - 1)
  })
})

test("goes from a process's first line, past its start-up code, to the kernel", async () => {
  const emulator = await TestEmulator.booted(example('round-robin'))
  await emulator.runTo('int most = 0;')
  expect(await emulator.step('back', { over: true })).toBe('JMP(XP)')
  expect(cycleOf(emulator)).toBeGreaterThan(20_000)
  expect((await emulator.look('debugStatus')).stop?.message).toBe('The kernel starts P1 here.')
})

test("passes over the process's own service request", async () => {
  const emulator = await TestEmulator.booted(TYPEWRITER)
  await emulator.runTo('work: ')
  const before = cycleOf(emulator)
  await emulator.step('over')
  await emulator.step('back', { over: true })
  expect(cycleOf(emulator)).toBe(before)
})

test('never passes over an interrupt of an assembly line, wherever in it that falls', async () => {
  const source = `.include "beta.uasm"
    .options clock
    BR(start) HALT() BR(handler)
    handler: SUBC(XP, 4, XP)
    JMP(XP)
    start: CMOVE(stack, SP) CMOVE(loop, R0) JMP(R0)
    loop: PUSH(R0) POP(R0) PUSH(R1) POP(R1)
    BR(loop)
    stack: STORAGE(4)`
  const emulator = await TestEmulator.booted({ 'a.uasm': source })
  for (let tick = 0; tick < 4; tick++) {
    await emulator.call('goToCycle', 10_000 * (tick + 1) + 4)
    await emulator.step('back', { over: true })
    expect(await emulator.step('back', { over: true })).toBe('JMP(XP)')
  }
})

test.each([
  ['SUBC(XP, 4, XP)', 'transparent'],
  ['ST(R7, UserMState+28)', 'transparent'],
  ['LD(UserMState+76, R19)', 'reloads'],
])('leads from a failed check through a stub without %s', async (find, check) => {
  const files = solutionOf('clock-stub', { file: 'clock.uasm', find, replace: '' })
  const [{ counterexample }] = gradeLab(builtInLab('clock-stub')!, files, {
    checks: [check],
  }).checks
  const emulator = new TestEmulator()
  await emulator.call('openRun', counterexample!)
  const lines = []
  do lines.push(await emulator.step('back', { over: true }))
  while (lines.length < 100 && (await emulator.look('status')).supervisor)
  expect(lines[0]).toBe('JMP(XP)')
  expect(lines.join('\n')).toMatch(/CALL\(Clock_Handler\)\nCMOVE\(KernelStack, SP\)[^]*ST\(R0,/)
})
