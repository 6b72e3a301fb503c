/**
 * Chromium's sandbox needs a user namespace, which Ubuntu 24.04 refuses to most programs, or else a
 * helper that belongs to root. With neither, Electron aborts before any of our code runs.
 */
import { dirname, join } from 'node:path'
import { shellCommand } from './shell-command'

const SANDBOX_ABORT =
  /SUID sandbox helper|No usable sandbox|Failed to move to new namespace|LaunchProcess: failed to execvp/

/** What the user can do, if `log` shows that `executable` ended for want of a sandbox. */
export function sandboxCure(executable: string, log: string): string | undefined {
  if (!SANDBOX_ABORT.test(log)) return undefined
  const helper = join(dirname(executable), 'chrome-sandbox')
  const command = (...words: string[]): string => `  ${shellCommand(['sudo', ...words])}`
  // Chromium splits the helper's path at spaces.
  const withHelper = /\s/.test(helper)
    ? [`Its helper cannot start from ${dirname(helper)}. Move Timeslice to a path with no space.`]
    : [
        "Give the sandbox's helper to root, once, and start Timeslice again:",
        command('chown', 'root', helper),
        command('chmod', '4755', helper),
      ]
  return [
    "The window cannot open: this system does not let Chromium's sandbox make a user namespace.",
    ...withHelper,
    'Or, on Ubuntu, allow such namespaces until the next restart:',
    command('sysctl', 'kernel.apparmor_restrict_unprivileged_userns=0'),
    'The .deb package needs neither.',
  ].join('\n')
}
