/** What lab 8 tells a student to expect at each step is what happens. */
import { expect, test } from 'vitest'
import { edit, Student, untouched } from '../testing/student'
import { CTRL_C } from '../testing/system'

const LAB = 'frozen-or-runaway'
const beginner = new Student(LAB, ...['sleep.c', 'suspend.c', 'core.c'].map(untouched))

test('1: the clock keeps time beside the runaway', () => {
  expect(beginner.answer('lost-ticks')).toBe('None')
  expect(beginner.start().run(130).screen(1)).toMatch(/^(tick \d+\n){5}$/)
})

test('1: whenever the egg timer is started, the kernel freezes within four seconds', () => {
  const undisturbed = beginner.start()
  for (let tick = 5; tick < 75; tick += 3.7) {
    const { machine } = undisturbed.again().run(tick).type(2, 'e').run(240)
    expect(machine.kernelStay?.missedTicks, `a key at tick ${tick}`).toBeGreaterThan(0)
  }
})

test('2, 3: the hung machine is as described, and its cause lies long before', () => {
  const machine = beginner.open('hung')
  const { layout } = beginner.start()
  expect(machine.pending).toMatchObject({ timer: true, keyboard: true })
  expect(machine.kernelStay!.missedTicks / 60).toBeCloseTo(2, 0)
  expect(machine.process).toBe(1)
  expect(layout.routineAt(machine.pc)).toBe('LastToWakeBy')
  expect(beginner.answer('next')).toBe('2')
  const written = Number(beginner.answer('when'))
  expect(machine.kernelStay!.since - (written + 1) * 10_000).toBeGreaterThan(1_000_000)
})

test('3: once the list is mended, the egg boils', () => {
  const student = new Student(LAB, untouched('suspend.c'), untouched('core.c'))
  expect(student.failing('sleeps', 'suspends')).toEqual(['suspends'])
  expect(student.start().run(50).type(2, 'e').run(200).screen(2)).toContain('Your egg is ready.')
})

test('4: Ctrl+C gives the CPU to the idle process, before there are core dumps', () => {
  const student = new Student(LAB, edit('suspend.c', 'DumpCore(p);'), untouched('core.c'))
  expect(student.failing('suspends', 'waiters', 'core-dump')).toEqual(['core-dump'])
  const [runaway, , , idle] = student.start().run(20).type(0, CTRL_C).run(2).usage(30)
  expect(runaway).toBe(0)
  expect(idle).toBeGreaterThan(270_000)
})
