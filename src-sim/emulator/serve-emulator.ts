import { emulatorContract } from './features'
import type { Port } from '../rpc/messages'
import { Server } from '../rpc/server'
import { Session } from './session'

/** About 30 frames a second. */
const RUNNING_FRAME_MS = 32

/** Gives the client at the other end of `port` a machine of its own. Returns how to stop it. */
export function serveEmulator(port: Port): () => void {
  const session: Session = new Session(() => server.changed())
  const frameMs = (): number => (session.running ? RUNNING_FRAME_MS : 0)
  const server = new Server(emulatorContract, session, port, frameMs)
  return () => session.unload()
}
