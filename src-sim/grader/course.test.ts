/** Every lab of the course, through the checks that a student's work goes through. */
import { describe, expect, test } from 'vitest'
import { REGISTER_COUNT, registerName } from '../isa/architecture'
import { builtInLab, builtInLabs } from './built-in-labs'
import { labFolder, labIds, replayed } from './testing/course'
import { verifyLab, type Finding } from './verify-lab'

const REGISTERS = Array.from({ length: REGISTER_COUNT }, (_, index) => registerName(index))

test('the built-in course is every lab, in order, without solutions', () => {
  const labs = builtInLabs()
  expect(labs.map(({ id }) => id).sort()).toEqual([...labIds].sort())
  expect(labs.map(({ order }) => order)).toEqual(labs.map((_, index) => index + 1))
  const paths = labs.flatMap(({ files }) => Object.keys(files))
  expect(paths.filter((path) => /^(solution|proof)\//.test(path))).toEqual([])
})

describe.each(labIds)('%s', (id) => {
  test('has what a student with no teacher needs', () => {
    const { steps, figures } = builtInLab(id)!
    expect(steps.length).toBeGreaterThanOrEqual(3)
    expect(steps.length).toBeLessThanOrEqual(6)
    expect(steps.flatMap(({ questions }) => questions)).not.toEqual([])
    expect(steps.at(-1)).toMatchObject({ challenge: true, files: [expect.any(String)] })
    expect(Object.keys(figures)).not.toEqual([])
    for (const { title, hints, checks } of steps)
      if (checks.length > 0) expect(hints, title).not.toEqual([])
    const text = steps.map((step) => step.text).join('\n')
    expect(text).toContain('](line:')
    expect(text).toContain('](view:')
  })

  test('passes its solutions, and shows each mistake at the cycle where it happens', () => {
    const { diagnostics, findings } = verifyLab(labFolder(id))
    expect(diagnostics).toEqual([])
    const failed = findings.filter(({ passed }) => !passed)
    expect(failed.map(({ subject, name, detail }) => ({ subject, name, detail }))).toEqual([])

    const mistakes = findings.filter(({ subject }) => subject === 'mistake')
    expect(mistakes.length).toBeGreaterThanOrEqual(5)
    expect(findings.map(({ subject }) => subject)).toContain('alternative')
    mistakes.forEach(expectToReplay)
  })
})

/** What a message says of the machine is true of the machine that its counterexample opens. */
function expectToReplay({ name, detail: message, counterexample }: Finding) {
  const [detail] = message.split('Something had gone wrong before that.')
  expect(counterexample, name).toBeDefined()
  const machine = replayed(counterexample!)
  expect(machine.cycles, name).toBe(counterexample!.cycle)

  const [, register, value] = /(?:resumed|starts) with (\w+) = (0x\w+)/.exec(detail) ?? []
  if (register) expect(machine.register(REGISTERS.indexOf(register)), name).toBe(Number(value))
  const [, pc] = /resumed at (0x\w+)/.exec(detail) ?? []
  if (pc) expect(machine.pc, name).toBe(Number(pc))
  const [, address, word] = /word at (0x\w+) held .* and (0x\w+) when it resumed/.exec(detail) ?? []
  if (address) {
    expect(machine.run(1), name).toBe('cycles')
    expect(machine.readWord(Number(address)), name).toBe(Number(word))
  }
  if (detail.startsWith('The machine halted')) expect(machine.run(1), name).toBe('halt')
  if (detail.startsWith('The machine stopped')) expect(machine.run(1), name).toBe('fault')
  if (detail.startsWith('The kernel froze')) expect(machine.kernelStay, name).toBeDefined()
}
