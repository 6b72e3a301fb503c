/** Serves the window's own files. Unlike file://, this origin reaches nothing else on the disk. */
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { protocol } from 'electron'
import { joinInside } from '@sim/source/files'
import { RENDERER_FOLDER } from '../locations'

const SCHEME = 'app'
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
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ])
}

async function respond({ url }: Request): Promise<Response> {
  // The bundler's file names need no escapes, so none is decoded.
  const path = isAppUrl(url) ? joinInside('', new URL(url).pathname) : undefined
  const body = path && (await readFile(join(RENDERER_FOLDER, path)).catch(() => undefined))
  if (!body) return new Response('Not found', { status: 404 })
  return new Response(body, {
    headers: {
      'Content-Type': CONTENT_TYPES.get(extname(path)) ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  })
}

export function serveAppProtocol(): void {
  protocol.handle(SCHEME, respond)
}
