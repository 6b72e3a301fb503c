/** Electron's installer ignores a proxy unless it is told to use one, and never reads npm's. */
import { spawnSync } from 'node:child_process'

const NPM_SETTINGS = ['https-proxy', 'proxy', 'noproxy', 'cafile']

/**
 * npm hands its settings to the scripts that it runs. An installed command has to ask, and is not
 * told if one holds a password.
 */
function npmSettings(): Record<string, string | undefined> {
  if (process.env.npm_lifecycle_event) {
    const handedDown = (name: string): string | undefined =>
      process.env[`npm_config_${name.replace('-', '_')}`]
    return Object.fromEntries(NPM_SETTINGS.map((name) => [name, handedDown(name)]))
  }
  const { stdout } = spawnSync(`npm config get ${NPM_SETTINGS.join(' ')}`, {
    shell: true,
    encoding: 'utf8',
  })
  const lines = (stdout ?? '').matchAll(/^([\w-]+)=(.*)$/gm)
  return Object.fromEntries(Array.from(lines, ([, name, value]) => [name, value]))
}

function firstSet(...values: (string | undefined)[]): string | undefined {
  return values.find((value) => value && !['null', 'false', 'undefined'].includes(value))
}

/** The variables that send the installer through the user's proxy: the environment's, or npm's. */
export function proxyEnvironment(): NodeJS.ProcessEnv {
  const { env } = process
  const npm = npmSettings()
  const trust = { NODE_EXTRA_CA_CERTS: firstSet(env.NODE_EXTRA_CA_CERTS, npm.cafile) }
  const variables = [env.https_proxy, env.HTTPS_PROXY, env.http_proxy, env.HTTP_PROXY]
  const given = firstSet(...variables, npm['https-proxy'], npm.proxy)
  if (given === undefined) return trust
  // Other tools take `host:port`. The installer would drop it without a word.
  const proxy = given.includes('://') ? given : `http://${given}`
  if (!URL.canParse(proxy)) {
    throw new Error("The proxy's address is not a URL. In a password, write # as %23 and / as %2F.")
  }
  const exceptions = firstSet(env.no_proxy, env.NO_PROXY, npm.noproxy)?.replace(/\n+/g, ',')
  // Both spellings, since Windows has one variable for the two and would pick either value.
  return {
    ...trust,
    ELECTRON_GET_USE_PROXY: '1',
    http_proxy: proxy,
    HTTP_PROXY: proxy,
    https_proxy: proxy,
    HTTPS_PROXY: proxy,
    no_proxy: exceptions,
    NO_PROXY: exceptions,
  }
}
