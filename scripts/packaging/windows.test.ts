/** The two parts of the Windows installer that are ours, without Electron or electron-builder. */
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect } from 'vitest'
import { REPOSITORY, test } from '../../src-main/cli/testing/shell'
import { copyFolder } from '../copy-folder'

test.runIf(process.platform === 'win32')(
  'timeslice.cmd hands on its arguments and the exit status',
  ({ shell }) => {
    const home = join(shell.folder, 'My Programs')
    copyFolder(join(REPOSITORY, 'packaging/bin'), join(home, 'resources/bin'))
    copyFolder(join(REPOSITORY, 'out/cli'), join(home, 'resources/cli'))
    fs.copyFileSync(process.execPath, join(home, 'Timeslice.exe'))
    shell.write({ 'my sum.c': 'int main() { return 42; }' })
    const env = { PATH: join(home, 'resources/bin'), PATHEXT: '.EXE;.CMD' }
    const type = (line) =>
      spawnSync(line, { cwd: shell.folder, env, shell: true, encoding: 'utf8' })
    expect(JSON.parse(type('timeslice run "my sum.c" --json').stdout).registers[0]).toBe(42)
    expect(type('timeslice run absent.c').status).toBe(2)
  },
)

// `npm run test:wine` builds this from fixtures/path.nsi. It edits the PATH of Wine's own user.
const setup = process.env.TIMESLICE_PATH_SETUP

describe.runIf(setup)('the installer', () => {
  const FOLDER = 'C:\\My Programs\\resources\\bin'
  const install = () => execFileSync(setup, ['/S'])
  const uninstall = () =>
    execFileSync('C:\\My Programs\\uninstall.exe', ['/S', '_?=C:\\My Programs'])
  const reg = (...args) => String(spawnSync('reg', args).stdout)
  const PATH = ['HKCU\\Environment', '/v', 'Path']
  const userPath = () => /REG_EXPAND_SZ +(.*)/.exec(reg('query', ...PATH))?.[1] ?? ''

  test.for([
    ['none', undefined, FOLDER],
    ['variables and empty entries', '%TEMP%\\a;;C:\\b;', `%TEMP%\\a;;C:\\b;;${FOLDER}`],
    ['a folder that starts alike', `${FOLDER}2`, `${FOLDER}2;${FOLDER}`],
    ['more than NSIS can hold', 'C:\\a;'.repeat(300), 'C:\\a;'.repeat(300)],
  ])('adds its folder once, and restores a PATH of %s', ([, before, installed]) => {
    if (before === undefined) reg('delete', ...PATH, '/f')
    else reg('add', ...PATH, '/t', 'REG_EXPAND_SZ', '/d', before, '/f')
    install()
    install()
    expect(userPath()).toBe(installed)
    uninstall()
    expect(userPath()).toBe(before ?? '')
  })
})
