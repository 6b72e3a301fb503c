/** What lab 10 tells a student to expect at each step is what happens. */
import { expect, test } from 'vitest'
import { edit, Student, untouched } from '../testing/student'

const LAB = 'beyond-round-robin'

function expectShares(student, ticks, shares) {
  const used = student.start().usage(ticks).slice(0, 3)
  const total = used[0] + used[1] + used[2]
  used.forEach((cycles, id) => expect(cycles / total).toBeCloseTo(shares[id], 1))
}

test('1: the shares start equal, and strict priority starves', () => {
  const student = new Student(LAB, untouched('timeslice.json'), untouched('shares.c'))
  expectShares(student, 120, [1 / 3, 1 / 3, 1 / 3])
  expect(student.answer('strict')).toBe('None')
})

test('2: the lottery settles near 1/8, 2/8 and 5/8', () => {
  expectShares(new Student(LAB, untouched('timeslice.json')), 1200, [1 / 8, 2 / 8, 5 / 8])
})

test('3: round robin echoes in half a round, and no quantum meets both targets', () => {
  expect(new Student(LAB).answer('response')).toBe('About 12')
  for (const quantum of [1, 2]) {
    const turns = edit('feedback.c', 'TOD % 8', `TOD % ${quantum}`)
    expect(new Student(LAB, untouched('feedback.c'), turns).failing('response')).toEqual([
      'response',
    ])
  }
})

test('3, 4, 5: feedback with no boost passes all but the last step', () => {
  const student = new Student(LAB, edit('feedback.c', 'TOD - lastBoost >= BOOST_TICKS', '0'))
  const checks = ['response', 'fair', 'feedback-idle', 'cheat', 'second-chance']
  expect(student.failing(...checks)).toEqual(['second-chance'])
})

test('4: yielding gains nothing, and sleeping just before each tick takes most of the machine', () => {
  expect(new Student(LAB).answer('my-cheat')).toBe('No more than its third')
  const dodger = [edit('cheat.c', 'yield()', 'sleep(1)'), edit('cheat.c', '< 300', '< 1250')]
  expect(new Student(LAB, ...dodger).answer('my-cheat')).toBe('More than two thirds')
})
