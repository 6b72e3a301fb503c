/** What lab 6 tells a student to expect at each step is what happens. */
import { expect, test } from 'vitest'
import { edit, Student, untouched } from '../testing/student'

const LAB = 'separate-memories'

test('1, 2: without the MMU a victim is stopped, and with it the offset passes through', () => {
  const student = new Student(LAB, ...['timeslice.json', 'faults.c'].map(untouched))
  const system = student.start().run(150)
  expect(system.screen(0)).toContain('Nobody stopped me.')
  expect(system.screen(1)).toMatch(/^(My balance.*\n){3,4}\n\[P1 stopped/)
  expect(student.answer('blame')).toMatch(/^P1/)
  expect(student.answer('translate')).toMatch(/^0x\w+234$/)

  const finished = student.open('finished')
  const [, address] = /at (0x\w+), is 1\./.exec(finished.console(1).text)!
  expect(finished.console(2).text).toContain(`at ${address}, is 2.`)
})

test('3, 4: one map is enough for one process, and the savers print nothing', () => {
  const student = new Student(LAB, untouched('kernel.c'), untouched('faults.c'))
  expect(student.failing('one-map', 'own-maps')).toEqual(['own-maps'])
  const system = student.start().run(200)
  expect(system.screen(1) + system.screen(2)).not.toContain('balance')
  expect(system.machine.status).toBe('ready')
})

test('5: with an empty handler the store faults again and again', () => {
  const student = new Student(LAB, untouched('faults.c'))
  expect(student.failing('own-maps', 'idle', 'contained')).toEqual(['contained'])
  expect(student.answer('empty-handler')).toBe('Thousands')
})

test('in the end P0 is stopped, and the others go on saving', () => {
  const system = new Student(LAB).start().run(200)
  expect(system.screen(0)).toMatch(/\[Stopped at PC/)
  expect([system.screen(1), system.screen(2)]).toEqual([
    expect.stringContaining('is 10.'),
    expect.stringContaining('is 20.'),
  ])
})

test('a map may be longer than its program', () => {
  const roomy = edit('memory.c', 'NewPageMap(process->pageCount)', 'NewPageMap(32)')
  const student = new Student(LAB, roomy, edit('memory.c', '= ProcTable[p].pageCount;', '= 32;'))
  expect(student.failing('one-map', 'own-maps', 'idle', 'contained')).toEqual([])
})
