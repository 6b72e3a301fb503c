/** `timeslice app` with Electron's real installer, in a copy of the package, on loopback only. */
import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { strToU8, zipSync } from 'fflate'
import { describe, expect } from 'vitest'
import { copyFolder } from '../../scripts/copy-folder'
import { FALLBACK_VERSION } from '../runtime/fallback'
import { closedAddress, startProxy, startServer } from './testing/mock-network'
import { REPOSITORY, test } from './testing/shell'

const MODULES = fs.realpathSync(join(REPOSITORY, 'node_modules'))
const { version } = JSON.parse(fs.readFileSync(join(MODULES, 'electron/package.json'), 'utf8'))
const SCRIPT = [strToU8('#!/bin/sh\necho official\n'), { os: 3, attrs: 0o100755 << 16 }]
/** Windows takes no script for a program, so Node stands in there, and runs the package's index.js. */
const ZIP = zipSync(
  process.platform === 'win32'
    ? { 'electron.exe': fs.readFileSync(process.execPath) }
    : { electron: SCRIPT, 'Electron.app/Contents/MacOS/Electron': SCRIPT },
  { level: 0 },
)
const FALLBACK = `cache/timeslice/electron-${FALLBACK_VERSION}/electron`

const mirrorOf = (address) => ({ ELECTRON_MIRROR: `http://${address}/` })
const startMirror = () => startServer((_request, response) => response.end(ZIP))

/** Its window is "open" until its standard input ends. */
function cacheFallback(shell, script = 'echo fallback; cat') {
  shell.write({ [FALLBACK]: `#!/bin/sh\n${script}\n` })
  fs.chmodSync(join(shell.folder, FALLBACK), 0o755)
}

function startApp(shell, variables, ...nodeOptions) {
  const at = (path) => join(shell.folder, path)
  if (!fs.existsSync(at('out'))) {
    copyFolder(join(REPOSITORY, 'out/cli'), at('out/cli'))
    const checksum = createHash('sha256').update(ZIP).digest('hex')
    shell.write({
      'index.js': 'console.log("official")',
      'node_modules/electron/install.js': fs.readFileSync(join(MODULES, 'electron/install.js')),
      'node_modules/electron/package.json': JSON.stringify({ version }),
      'node_modules/electron/checksums.json': JSON.stringify({
        [`electron-v${version}-${process.platform}-${process.arch}.zip`]: checksum,
      }),
    })
    fs.mkdirSync(at('tmp'))
  }
  const env = {
    PATH: process.env.PATH,
    NODE_OPTIONS: process.env.NODE_OPTIONS,
    NODE_PATH: MODULES,
    HOME: shell.folder,
    USERPROFILE: shell.folder,
    electron_config_cache: at('downloads'),
    TMPDIR: at('tmp'),
    XDG_CACHE_HOME: at('cache'),
    NODE_DISABLE_COMPILE_CACHE: '1',
    DISPLAY: 'unused',
    npm_lifecycle_event: 'start',
    ...variables,
  }
  return shell.watch(
    spawn(process.execPath, [...nodeOptions, at('out/cli/main.js'), 'app'], { env }),
  )
}

const firstStart = (shell, variables, ...nodeOptions) =>
  startApp(shell, { TIMESLICE_NO_FALLBACK: '1', ...variables }, ...nodeOptions).outcome

async function printed(stream, text) {
  for (let all = ''; !all.includes(text);) all += await once(stream, 'data')
}

describe('the first start', () => {
  test.for([
    ['HTTPS_PROXY', 'http://'],
    ['http_proxy', ''],
    ['npm_config_https_proxy', 'http://'],
  ])('reaches the mirror only through the proxy in %s', async ([name, scheme], { shell }) => {
    const proxy = await startProxy(await startMirror())
    const variables = { ...mirrorOf(await closedAddress()), [name]: scheme + proxy }
    expect(await firstStart(shell, variables)).toMatchObject({ status: 0, stdout: 'official\n' })
  })

  test('outside npm, finds the proxy in .npmrc', async ({ shell }) => {
    shell.write({ '.npmrc': `proxy=http://${await startProxy(await startMirror())}\n` })
    const variables = { ...mirrorOf(await closedAddress()), npm_lifecycle_event: '' }
    expect((await firstStart(shell, variables)).stdout).toBe('official\n')
  })

  test('goes round the proxy for a host in NO_PROXY', async ({ shell }) => {
    const proxy = { HTTPS_PROXY: await startProxy(), NO_PROXY: '127.0.0.1' }
    const { stdout } = await firstStart(shell, { ...mirrorOf(await startMirror()), ...proxy })
    expect(stdout).toBe('official\n')
  })

  test.for([
    ['no server', closedAddress, /http:\/\/127.0.0.1:\d+: connect ECONNREFUSED.*no proxy set/],
    ['no file', () => startServer((_, response) => response.writeHead(404).end()), /404/],
    ['a login page', () => startServer((_, response) => response.end('<html>')), /checksum/],
  ])('says why it failed with %s', async ([, start, reason], { shell }) => {
    const { status, stderr } = await firstStart(shell, mirrorOf(await start()))
    expect(stderr).toMatch(reason)
    expect(stderr).not.toMatch(/^\s+at /m)
    expect(status).toBe(2)
  })

  test('names a proxy that refuses, but not its password', async ({ shell }) => {
    const proxy = await startProxy()
    const variables = {
      ...mirrorOf(await startMirror()),
      HTTPS_PROXY: `http://ann:secret@${proxy}`,
    }
    const { stderr } = await firstStart(shell, variables)
    expect(stderr).toMatch(new RegExp(`407.*through the proxy http://${proxy}`))
    expect(stderr).not.toContain('secret')
  })

  test('does not go round a proxy whose address is mistyped', async ({ shell }) => {
    const variables = { ...mirrorOf(await startMirror()), HTTPS_PROXY: 'ann:se#cret@127.0.0.1' }
    expect((await firstStart(shell, variables)).stderr).toContain('address is not a URL')
  })

  test('names the Nodes that will do, on one that cannot run the installer', async ({ shell }) => {
    const variables = mirrorOf(await startMirror())
    const { stderr } = await firstStart(shell, variables, '--no-experimental-require-module')
    expect(stderr).toContain('Use Node ^20.19.0 || >=22.12.0.')
  })
})

// The fallback exists only for Linux.
describe.runIf(process.platform === 'linux')('a start on the fallback', () => {
  test('fetches the official Electron for the next one', async ({ shell }) => {
    cacheFallback(shell)
    const variables = mirrorOf(await startMirror())
    const { child, outcome } = startApp(shell, variables)
    await printed(child.stderr, 'The next start will use it.')
    child.stdin.end()
    expect((await outcome).stdout).toBe('fallback\n')
    expect(await startApp(shell, variables).outcome).toEqual({
      status: 0,
      stdout: 'official\n',
      stderr: '',
    })
  })

  test('says why that failed again', async ({ shell }) => {
    cacheFallback(shell)
    const { child, outcome } = startApp(shell, mirrorOf(await closedAddress()))
    await printed(child.stderr, 'ECONNREFUSED')
    child.stdin.end()
    expect((await outcome).status).toBe(0)
  })

  test('neither waits for a stalled download nor leaves it behind', async ({ shell }) => {
    cacheFallback(shell)
    let stall
    const stalled = new Promise((resolve) => (stall = resolve))
    const mirror = await startServer((_request, response) =>
      response.write('PK', () => stall(response)),
    )
    const { child, outcome } = startApp(shell, mirrorOf(mirror))
    await printed(child.stdout, 'fallback')
    const hungUp = once(await stalled, 'close')
    child.stdin.end()
    await hungUp
    expect((await outcome).status).toBe(0)
    expect(fs.readdirSync(join(shell.folder, 'tmp'))).toEqual([])
  })

  test.for([
    ['The SUID sandbox helper binary was found', true],
    ['Out of memory', false],
  ])('that aborts with "%s" prints the sandbox’s cure: %s', async ([log, cures], { shell }) => {
    cacheFallback(shell, `echo ${log} >&2; exit 133`)
    const { status, stderr } = await startApp(shell, { TIMESLICE_NO_RETRY: '1' }).outcome
    expect(stderr).toContain(log)
    expect(/sudo chown root \S+chrome-sandbox\n.*sudo chmod 4755/.test(stderr)).toBe(cures)
    expect(status).toBe(1)
  })
})
