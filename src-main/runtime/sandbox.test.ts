import { expect, test } from 'vitest'
import { sandboxCure } from './sandbox'

test('the helper is not offered on a path with a space, from which Chromium cannot run it', () => {
  const cure = sandboxCure('/home/ann/My Labs/electron', 'LaunchProcess: failed to execvp:')
  expect(cure).toMatch(/path with no space.*sysctl/s)
  expect(cure).not.toContain('chmod')
})
