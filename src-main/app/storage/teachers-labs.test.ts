import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { readLab } from '@sim/grader/read-lab'
import { REPOSITORY, test } from '../../cli/testing/shell'
import { Settings } from './settings'
import { TeachersLabs } from './teachers-labs'

const KEY = '/gone/shout'

test('a kept copy of version 1 stands in for a folder that is gone', ({ shell }) => {
  const settings = new Settings(join(shell.folder, 'settings.json'))
  settings.set('labFolders', [KEY])
  const labs = new TeachersLabs(settings, join(REPOSITORY, 'src-main/app/storage/fixtures/labs-v1'))
  expect(labs.list().map(({ files }) => readLab(files).lab?.id)).toEqual(['shout'])
})

test("the teacher's edits show, and are kept", ({ shell }) => {
  const labs = new TeachersLabs(
    new Settings(join(shell.folder, 's.json')),
    join(shell.folder, 'kept'),
  )
  shell.write({ 'mine/lab.yaml': 'one', 'mine/solution/a.c': '' })
  labs.open(join(shell.folder, 'mine'))
  shell.write({ 'mine/lab.yaml': 'two' })
  expect(labs.list()[0].files).toEqual({ 'lab.yaml': 'two' })
  rmSync(join(shell.folder, 'mine'), { recursive: true })
  expect(labs.list()[0].files).toEqual({ 'lab.yaml': 'two' })
})
