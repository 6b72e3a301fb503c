/** Serves the window's own files. Unlike file://, this origin reaches nothing else on the disk. */
import { extname, join } from 'node:path'
import { protocol, type ProtocolResponse } from 'electron'
import { joinInside } from '@sim/source/files'
import { RENDERER_FOLDER } from '../locations'

/**
 * From version 28, Electron keeps the compiled scripts of an app's own scheme between launches.
 * Before that it takes a service worker (script-keeper.worker.ts), and so https. Either way every
 * request of the scheme is answered here, and none goes to a network.
 */
const CACHES_CODE = parseInt(process.versions.electron) >= 28
const SCHEME = CACHES_CODE ? 'app' : 'https'
const ORIGIN = `${SCHEME}://timeslice.invalid`
export const PAGE_URL = `${ORIGIN}/index.html`

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // The grader's worker compiles Beta code to WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Monaco and xterm write style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

/** The service worker alone may read the app's files, and stand before the whole origin. */
const KEEPER = /^assets\/script-keeper\.worker-/
const KEEPER_HEADERS = {
  'Content-Security-Policy': "default-src 'none'; connect-src 'self'",
  'Service-Worker-Allowed': '/',
}

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
])

export function isAppUrl(url: string): boolean {
  return url.startsWith(`${ORIGIN}/`)
}

/** Must be called before the app is ready. */
export function declareAppProtocol(): void {
  if (!CACHES_CODE) return
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ])
}

/** Chromium's ERR_FILE_NOT_FOUND. */
const NOT_FOUND: ProtocolResponse = { error: -6 }

function respond(url: string): ProtocolResponse {
  // The bundler's file names need no escapes, so none is decoded.
  const path = isAppUrl(url) ? joinInside('', new URL(url).pathname) : undefined
  if (path === undefined) return NOT_FOUND
  return {
    path: join(RENDERER_FOLDER, path),
    headers: {
      'Content-Type': CONTENT_TYPES.get(extname(path)) ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
      ...(KEEPER.test(path) && KEEPER_HEADERS),
    },
  }
}

/**
 * Chromium reads the files itself, on other threads. The newer `protocol.handle` would load Node's
 * fetch and pass every byte through this one, while the window waits.
 */
export function serveAppProtocol(): void {
  const serve = CACHES_CODE ? 'registerFileProtocol' : 'interceptFileProtocol'
  protocol[serve](SCHEME, ({ url }, answer) => answer(respond(url)))
}
