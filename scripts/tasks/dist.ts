import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import type { Configuration } from 'electron-builder'
import { findElectron, type ElectronRuntime } from '../../src-main/runtime/electron'
import { buildWhatChanged } from '../bundles'
import { run, tool } from '../commands'
import { builderConfig } from '../packaging/builder-config'
import { buildDeb, buildTarball } from '../packaging/linux'
import { stageApp } from '../packaging/stage'

const UNPACKED = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`

function runBuilder(config: Configuration, args: string[]): void {
  // Outside the clone, or electron-builder would find our node_modules and pack them.
  const scratch = fs.mkdtempSync(join(tmpdir(), 'timeslice-dist-'))
  try {
    const [app, file] = [join(scratch, 'app'), join(scratch, 'electron-builder.json')]
    stageApp(app)
    fs.writeFileSync(file, JSON.stringify(config))
    const options = ['--projectDir', app, '--config', file, '--publish', 'never']
    run([...tool('electron-builder'), ...options, ...args])
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true })
  }
}

function packageOnLinux(runtime: ElectronRuntime, output: string, options: string[]): void {
  const electronDist = dirname(runtime.executable)
  runBuilder({ ...builderConfig(runtime, output), electronDist }, options)
  const app = join(output, UNPACKED)
  for (const launcher of ['app', 'default_app.asar']) {
    fs.rmSync(join(app, 'resources', launcher), { recursive: true, force: true })
  }
  for (const build of [buildTarball, buildDeb]) console.error(`Built ${build(app, runtime)}`)
}

/**
 * `npm run dist -- [FOLDER] [OPTION...]` builds this platform's installers in FOLDER, or in dist/.
 * The options go to electron-builder.
 */
export default function dist(args: string[]): void {
  const folder = args[0]?.startsWith('-') ? undefined : args[0]
  const options = args.slice(folder === undefined ? 0 : 1)
  const runtime = findElectron(process.cwd())
  buildWhatChanged()
  if (folder === undefined) fs.rmSync('dist', { recursive: true, force: true })
  const output =
    folder === undefined ? resolve('dist') : resolve(process.env.INIT_CWD ?? '', folder)
  if (process.platform === 'linux') packageOnLinux(runtime, output, options)
  else runBuilder(builderConfig(runtime, output), options)
}
