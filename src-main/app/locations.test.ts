import { join } from 'node:path'
import { afterEach, expect, vi } from 'vitest'
import { test } from '../cli/testing/shell'
import { documentsFolder } from './locations'

vi.mock('electron', () => ({
  app: {
    getPath() {
      throw new Error("Failed to get 'documents' path")
    },
  },
}))

afterEach(() => vi.unstubAllEnvs())

test('with no documents folder, work goes in the home folder, or where it already is', ({
  shell,
}) => {
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, shell.folder)
  vi.stubEnv('TIMESLICE_DOCUMENTS', '')
  expect(documentsFolder()).toBe(join(shell.folder, 'Timeslice'))
  shell.write({ 'Documents/Timeslice/mine.c': '' })
  expect(documentsFolder()).toBe(join(shell.folder, 'Documents', 'Timeslice'))
})
