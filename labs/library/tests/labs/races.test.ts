/** What lab 9 tells a student to expect at each step is what happens. */
import { expect, test } from 'vitest'
import { edit, Student, untouched } from '../testing/student'

const LAB = 'races'

/** Semaphores as the hints of step 3 describe them. */
const FIRST_SEMAPHORES = [
  untouched('semaphores.c'),
  edit(
    'semaphores.c',
    '// Your code goes here. As it is, everyone gets through.',
    `if (Semaphores[s] == 0) { ProcTable[Cur].semaphore = s; Block(WAITING_FOR_SEMAPHORE); return; }
     Semaphores[s]--;`,
  ),
  edit(
    'semaphores.c',
    '// Your code goes here.',
    `Semaphores[s]++;
     for (int p = 0; p < N; p++)
       if (ProcTable[p].status == WAITING_FOR_SEMAPHORE && ProcTable[p].semaphore == s)
         ProcTable[p].status = READY;`,
  ),
]

const lastBalance = (student) => {
  const system = student.start().run(600)
  return Math.max(...[0, 1].map((id) => Number(/is (\d+)\./.exec(system.screen(id))![1])))
}

test('1, 2: money vanishes, except under a very slow timer', () => {
  const student = new Student(LAB, untouched('teller.c'))
  expect(lastBalance(student)).toBeLessThan(2000)
  expect(student.answer('balance')).toBe('Less than 2,000')
  expect(student.answer('slow-timer')).toBe('2,000')
})

test('3, 4, 5: the first semaphores are safe, and starve a greedy process', () => {
  const student = new Student(LAB, ...FIRST_SEMAPHORES)
  expect(student.failing('excludes', 'counts', 'balance', 'fair')).toEqual(['fair'])
  expect(lastBalance(student)).toBe(2000)

  const leastServed = (whose) =>
    Math.min(
      ...whose
        .open('greedy')
        .accounts()
        .processes.slice(0, 5)
        .map((p) => p.userCycles),
    )
  expect(leastServed(student)).toBeLessThan(leastServed(new Student(LAB)) / 100)
})
