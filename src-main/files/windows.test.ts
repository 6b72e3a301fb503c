/** What Windows, its virus scanners and OneDrive answer, acted out on any system. */
import fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { test } from '../cli/testing/shell'
import { writeAtomically, writeFolderAtomically } from './atomic-write'
import { folderEntries } from './folder-entries'
import { walkFolder } from './folder-walk'
import { isSameFile } from './same-file'

beforeEach(() => void vi.spyOn(process, 'platform', 'get').mockReturnValue('win32'))
afterEach(() => vi.restoreAllMocks())

/** Renames fail with `code` until `ms` have been waited. Gives the time waited so far. */
function failRenames(code, ms) {
  let now = 0
  const rename = fs.renameSync
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  vi.spyOn(Atomics, 'wait').mockImplementation((_array, _index, _value, delay) => (now += delay))
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (now < ms) throw Object.assign(new Error(code), { code })
    rename(from, to)
  })
  return () => now
}

test.for(['EPERM', 'EACCES', 'EBUSY'])('a save outlasts 3 s of %s', (code, { shell }) => {
  failRenames(code, 3000)
  writeAtomically(join(shell.folder, 'kernel.c'), 'new')
  expect(String(shell.read('kernel.c'))).toBe('new')
})

test.for(['new', '.'])('so does starting a lab in the folder %s', (name, { shell }) => {
  failRenames('EPERM', 3000)
  writeFolderAtomically(join(shell.folder, name), { 'a.c': 'a' })
  expect(String(shell.read(join(name, 'a.c')))).toBe('a')
})

test('a lock that stays is named, and the old file kept', ({ shell }) => {
  shell.write({ 'kernel.c': 'old' })
  failRenames('EPERM', Infinity)
  expect(() => writeAtomically(join(shell.folder, 'kernel.c'), 'new')).toThrow(
    'Cannot save kernel.c: another program is using it',
  )
  expect(fs.readdirSync(shell.folder)).toEqual(['kernel.c'])
  expect(String(shell.read('kernel.c'))).toBe('old')
})

test('a full disk is not waited for', ({ shell }) => {
  const waited = failRenames('ENOSPC', Infinity)
  expect(() => writeAtomically(join(shell.folder, 'a.c'), '')).toThrow('the disk is full')
  expect(waited()).toBe(0)
})

test('nothing is made under a reserved name, which Explorer could not delete', ({ shell }) => {
  expect(() => writeAtomically(join(shell.folder, 'aux.bin'), '')).toThrow('reserves the name aux')
  expect(() => writeFolderAtomically(join(shell.folder, 'CON'), {})).toThrow('reserves the name')
  expect(fs.readdirSync(shell.folder)).toEqual([])
})

test('OneDrive’s files and folders are listed as links, and are not taken for them', ({
  shell,
}) => {
  shell.write({ 'ann/kernel.c': '', 'bob.zip': '' })
  const list = fs.readdirSync
  const looks = { isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false }
  vi.spyOn(fs, 'readdirSync').mockImplementation((path) =>
    list(path).map((name) => ({ name, ...looks })),
  )
  expect(folderEntries(shell.folder).filter((entry) => entry.isSymbolicLink())).toEqual([])
  expect(walkFolder(shell.folder).files).toEqual(['bob.zip', 'ann/kernel.c'])
})

test.for([
  ['differ only in their last bit', 2n ** 60n, 2n ** 60n + 1n],
  ['are all 0', 0n, 0n],
])('two files are two where their ids %s', ([, ...ids], { shell }) => {
  shell.write({ 'a.c': '', 'b.c': '' })
  const paths = ['a.c', 'b.c'].map((name) => join(shell.folder, name))
  vi.spyOn(fs, 'statSync').mockImplementation((path, options) => {
    const id = ids[paths.indexOf(path)]
    return { ino: options?.bigint ? id : Number(id) }
  })
  expect(isSameFile(paths[0], paths[1])).toBe(false)
  expect(isSameFile(paths[0], paths[0])).toBe(true)
})
