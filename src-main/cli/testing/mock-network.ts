import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { connect, type AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

/** Serves on loopback until the test ends, and gives `host:port`. */
async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}

export function startServer(answer: RequestListener): Promise<string> {
  return listen(createServer(answer))
}

/** An address at which nothing listens. */
export async function closedAddress(): Promise<string> {
  const server = createServer()
  const address = await listen(server)
  await once(server.close(), 'close')
  return address
}

/** A proxy that joins every tunnel to `target`, or that refuses them all if there is none. */
export function startProxy(target?: string): Promise<string> {
  const server = createServer().on('connect', (_request, client) => {
    if (!target) return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n')
    const [host, port] = target.split(':')
    const tunnel = connect(Number(port), host)
    client.write('HTTP/1.1 200 OK\r\n\r\n')
    client.pipe(tunnel).pipe(client)
    for (const socket of [client, tunnel]) socket.on('error', () => socket.destroy())
  })
  return listen(server)
}
