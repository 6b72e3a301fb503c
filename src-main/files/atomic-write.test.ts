import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, vi } from 'vitest'
import { canMakeLinks, test } from '../cli/testing/shell'
import { removeAbandonedDrafts, writeAtomically, writeFolderAtomically } from './atomic-write'

afterEach(() => vi.restoreAllMocks())

function failOnce(operation, code) {
  vi.spyOn(fs, operation).mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code })
  })
}

test.for(['writeFileSync', 'fsyncSync', 'renameSync'])(
  'when %s fails, the old file stays whole and no draft is left',
  (operation, { shell }) => {
    shell.write({ 'kernel.c': 'old' })
    failOnce(operation, 'EDQUOT')
    expect(() => writeAtomically(join(shell.folder, 'kernel.c'), 'new')).toThrow(
      'Cannot save kernel.c: your disk quota is used up.',
    )
    expect(String(shell.read('kernel.c'))).toBe('old')
    expect(fs.readdirSync(shell.folder)).toEqual(['kernel.c'])
  },
)

test('a missing folder is named', ({ shell }) => {
  const folder = join(shell.folder, 'nowhere')
  expect(() => writeAtomically(join(folder, 'a.bin'), '')).toThrow(
    `Cannot save a.bin: there is no folder ${folder}.`,
  )
})

test.skipIf(process.platform === 'win32')('a file keeps its Unix permissions', ({ shell }) => {
  shell.write({ 'a.c': 'old' })
  const path = join(shell.folder, 'a.c')
  fs.chmodSync(path, 0o660)
  writeAtomically(path, 'new')
  expect(fs.statSync(path).mode & 0o777).toBe(0o660)
})

test.runIf(canMakeLinks)('a link stays a link', ({ shell }) => {
  shell.write({ 'real.c': 'old' })
  const [real, link] = ['real.c', 'link.c'].map((name) => join(shell.folder, name))
  fs.symlinkSync(real, link)
  writeAtomically(link, 'new')
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true)
  expect(String(shell.read('real.c'))).toBe('new')
})

test('a folder is made with all its files or not at all, and never over work', ({ shell }) => {
  const lab = join(shell.folder, 'lab')
  expect(() => writeFolderAtomically(lab, { 'a.c': '', '../b.c': '' })).toThrow('outside')
  expect(fs.readdirSync(shell.folder)).toEqual([])
  writeFolderAtomically(lab, { 'a.c': 'mine', 'sub/b.c': 'b' })
  expect(() => writeFolderAtomically(lab, { 'a.c': '' })).toThrow('not empty')
  expect(shell.read('lab/a.c') + shell.read('lab/sub/b.c')).toBe('mineb')
})

test('the drafts of a dead process are removed, and those of a living one kept', ({ shell }) => {
  const [dead, living] = [spawnSync(process.execPath, ['--version']).pid, process.pid].map(
    (pid) => `.timeslice-${pid}.tmp`,
  )
  shell.write({ [dead]: '', [living]: '' })
  removeAbandonedDrafts(shell.folder)
  expect(fs.readdirSync(shell.folder)).toEqual([living])
})
