/**
 * A service worker that keeps the two large scripts in Cache Storage. Chromium stores their compiled
 * code beside them there, which Electron before 28 does for no other source of an app's files.
 */
interface FetchEvent extends Event {
  request: Request
  respondWith(response: Promise<Response>): void
}

/** A name ends in a hash of the contents, so a kept script is never out of date. */
const KEPT = /\/assets\/(monaco|window)-[\w-]+\.js$/

async function kept(request: Request, name: string): Promise<Response> {
  const found = await caches.match(request, { cacheName: name })
  if (found) return found
  // An earlier release's script goes.
  await caches.delete(name)
  const cache = await caches.open(name)
  await cache.add(request)
  return (await cache.match(request)) ?? fetch(request)
}

addEventListener('fetch', (event) => {
  const { request } = event as FetchEvent
  const name = KEPT.exec(request.url)?.[1]
  if (name) (event as FetchEvent).respondWith(kept(request, name).catch(() => fetch(request)))
})
