import { emulatorContract } from './features'
import type { Port } from '../rpc/messages'
import { Server } from '../rpc/server'
import { isFollowable } from './running/speed'
import { Session } from './session'

/** Figures that change faster than this cannot be read, and drawing them costs a laptop's battery. */
const RUNNING_FRAME_MS = 400
/** For a machine slow enough to follow, and for a while after a key or a gesture. */
const LIVELY_FRAME_MS = 50
const LIVELY_FOR_MS = 600

function frameMs(session: Session, sinceRequestMs: number): number {
  if (!session.running) return 0
  const lively = isFollowable(session.speed) || sinceRequestMs < LIVELY_FOR_MS
  return lively ? LIVELY_FRAME_MS : RUNNING_FRAME_MS
}

/** Gives the client at the other end of `port` a machine of its own. Returns how to stop it. */
export function serveEmulator(port: Port): () => void {
  const session: Session = new Session(() => server.changed())
  const server = new Server(emulatorContract, session, port, (sinceRequestMs) =>
    frameMs(session, sinceRequestMs),
  )
  return () => session.unload()
}
