// `node scripts/run.mjs TASK ARGUMENTS…` installs the dependencies if they are missing or out of
// date, then runs scripts/tasks/TASK.ts. It is JavaScript because it must work in a fresh clone.
import { execSync } from 'node:child_process'
import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'))
}

/** @returns {string[]} */
function outdatedDependencies() {
  const { dependencies, devDependencies } = readJson('package.json')
  const locked = readJson('package-lock.json').packages
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const folder = `node_modules/${name}`
    const manifest = `${folder}/package.json`
    return !existsSync(manifest) || readJson(manifest).version !== locked[folder]?.version
  })
}

/** npm only warns about `engines`. Vite and Electron's installer both require ES modules. */
function requireSupportedNode() {
  if (process.features.require_module) return
  const { engines } = readJson('package.json')
  throw new Error(`Timeslice needs Node ${engines.node}, and this is ${process.versions.node}.`)
}

function ensureDependencies() {
  const outdated = outdatedDependencies()
  if (outdated.length === 0) return
  if (lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new Error(
      `node_modules lacks the locked version of ${outdated.join(', ')}. ` +
        'It is a link to a folder that others may use, so it was left alone.',
    )
  }
  console.error('Installing dependencies…')
  // No dependency needs its install script, and ours would only build a second time.
  const options = '--include=dev --ignore-scripts --no-audit --no-fund --loglevel=error'
  // This may be part of a global installation from a git URL, whose settings it inherits.
  execSync(`npm ci --global=false --location=project ${options}`, { stdio: ['ignore', 2, 2] })
}

try {
  const [task, ...args] = process.argv.slice(2)
  process.chdir(fileURLToPath(new URL('..', import.meta.url)))
  requireSupportedNode()
  ensureDependencies()
  const { runnerImport } = await import('vite')
  const { module } = await runnerImport(`./scripts/tasks/${task}.ts`)
  await module.default(args)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
