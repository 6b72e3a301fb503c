/** What lab 7 tells a student to expect at each step is what happens. */
import { expect, test } from 'vitest'
import { edit, Student, untouched } from '../testing/student'

const LAB = 'consoles'
const NO_HURRY = edit('console.c', 'if (Cur == IDLE)', 'if (0)')
const SPINNING = edit('console.c', 'Block(WAITING_FOR_KEY);', ';')

const finishingTick = (student) =>
  Number(/tick (\d+)\D*$/.exec(student.start().run(900).screen(2))![1])

test('1: waiting in the kernel stops everyone, but printing can be mended first', () => {
  const select = edit(
    'console.c',
    '  __wrchar(c);',
    'SelectConsole(ProcTable[Cur].console); __wrchar(c);',
  )
  const student = new Student(LAB, untouched('console.c'), select)
  expect(student.failing('screens', 'keys')).toEqual(['keys'])
  expect(student.answer('stalled')).toBe('None')
  expect(student.start().run(60).machine.kernelStay!.missedTicks).toBeGreaterThan(50)
})

test('2, 3: asking again works, and wastes two thirds of the machine in the kernel', () => {
  const student = new Student(LAB, SPINNING, NO_HURRY)
  expect(student.failing('keys', 'type-ahead', 'blocks')).toEqual(['blocks'])
  expect(student.answer('spinning')).toBe('About a third')
  const system = student.start().run(6)
  const [first, second] = system.usage(60)
  expect(first + second).toBeLessThan(6000)
  expect(system.type(0, 'hi').type(1, 'there').run(12).screen(1)).toBe('Type here.\nTHERE')
})

test('4, 5: blocking lets P2 finish three times as soon, and then a key waits for the tick', () => {
  const student = new Student(LAB, NO_HURRY)
  expect(student.failing('blocks', 'prompt')).toEqual(['prompt'])
  const slowdown = finishingTick(new Student(LAB, SPINNING)) / finishingTick(student)
  expect(slowdown).toBeCloseTo(3, 0)

  const system = student.start().run(300.1).type(0, 'a')
  expect(system.run(0.8).screen(0)).toBe('Type here.\n')
  expect(system.run(0.3).screen(0)).toBe('Type here.\nA')
})
