import { expect, test } from 'vitest'
import { packZip } from '../../grader/submission'
import { gradeZip, right, wrong } from '../testing/downloads'
import { summarise } from './summary'

test('failures that differ only in numbers have one cause, and the unread count nowhere', async () => {
  const withKernel = (text) => packZip({ ...right, 'kernel.c': text })
  const { rows } = await gradeZip({
    'ann.zip': packZip(right),
    'bo.zip': withKernel('int'),
    'cy.zip': packZip(wrong),
    'di.zip': withKernel(wrong['kernel.c'].replace('QUANTUM 2', 'QUANTUM 4')),
    'ed.zip': '',
  })
  const { passed, total, causes } = summarise(rows).find(({ id }) => id === 'quantum')
  const names = causes.map((cause) => cause.rows.map(({ grade }) => grade.student.name))
  expect([passed, total, names]).toEqual([1, 4, [['cy', 'di'], ['bo']]])
})
