import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { REPOSITORY } from '../harness/app'
import { expect, test } from '../harness/test'
import { expectNoAnswersIn } from './answers'
import { windowTitled } from './x-windows'

/** As in a user's shell, without the settings that `npm test` hands down about this clone. */
function shellEnvironment(environment: Record<string, string>): Record<string, string> {
  const handedDown = /^npm_(package|lifecycle|command|config_(local_|global_)?prefix)/
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !handedDown.test(name)))
}

/** What to give `npm install`. */
const SOURCES: Record<string, (folder: string) => string> = {
  'a tarball': (folder) => {
    const args = ['pack', '--silent', '--pack-destination', folder]
    const name = execFileSync('npm', args, { cwd: REPOSITORY, encoding: 'utf8' })
    return join(folder, name.trim())
  },
  // This builds the last commit in a fresh clone.
  'a git URL': () => `git+${pathToFileURL(REPOSITORY)}`,
}

test.skip(process.platform !== 'linux', 'The window is found through X.')

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, timeslice runs, grades and opens the window`, async ({
    timeslice: app,
  }) => {
    test.slow()
    const prefix = join(app.folder, 'installed here')
    mkdirSync(prefix)
    const options = {
      cwd: app.folder,
      env: { ...shellEnvironment(app.environment), TIMESLICE_NO_RETRY: '1' },
    }
    const install = ['install', '--global', '--prefix', prefix, '--prefer-offline', '--no-audit']
    execFileSync('npm', [...install, source(app.folder)], { ...options, stdio: 'pipe' })
    expectNoAnswersIn(join(prefix, 'lib/node_modules/timeslice'))

    const command = join(prefix, 'bin', 'timeslice')
    const timeslice = (...args: string[]): string =>
      spawnSync(command, args, { ...options, encoding: 'utf8' }).stdout
    app.writeFiles({ 'sum.c': '#include <stdio.h>\nint main() { printf("%d", 6 * 7); }' })
    expect(timeslice('run', 'sum.c')).toContain('42')
    timeslice('lab', 'start', 'round-robin', 'work')
    const solution = join(REPOSITORY, 'labs/round-robin/solution')
    const [starter, solved] = JSON.parse(timeslice('grade', 'work', solution, '--json'))
    expect(starter.score).toBeLessThan(starter.maxScore / 2)
    expect(solved.score).toBe(solved.maxScore)

    const window = spawn(command, ['app', 'sum.c'], { ...options, stdio: 'ignore' })
    const exited = once(window, 'exit')
    try {
      await windowTitled('^sum.c .* Timeslice')
    } finally {
      window.kill()
    }
    expect(await exited).toEqual([0, null])
  })
}
