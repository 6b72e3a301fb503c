import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { REPOSITORY } from '../harness/app'
import { expect, test } from '../harness/test'

/** Runs "$@" as an ordinary user who may make no further user namespace, as on Ubuntu 24.04. */
const WITHOUT_NAMESPACES = [
  '--map-root-user',
  'sh',
  '-c',
  'ulimit -c 0 && echo 1 > /proc/sys/user/max_user_namespaces && exec unshare --map-user=1000 --map-group=1000 "$@"',
  'sh',
]

test('where Chromium can have no sandbox, `timeslice app` prints the cure', ({ timeslice }) => {
  const canConfine = spawnSync('unshare', [...WITHOUT_NAMESPACES, 'true']).status === 0
  test.skip(!canConfine, 'This needs a user namespace of its own, which only Linux has.')
  const command = [process.execPath, join(REPOSITORY, 'out/cli/main.js'), 'app']
  const { status, stderr } = spawnSync('unshare', [...WITHOUT_NAMESPACES, ...command], {
    env: { ...timeslice.environment, TIMESLICE_NO_RETRY: '1' },
    encoding: 'utf8',
    timeout: 60_000,
  })
  expect(stderr).toMatch(/The window cannot open.*sudo sysctl/s)
  expect(status).toBe(1)
})
