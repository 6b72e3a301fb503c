/** Every message to the main process has its sender and its payload checked here. */
import english from 'zod/v4/locales/en.js'
import { config } from 'zod/mini'
import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron'
import type { DesktopEvents, EventName } from '@sim/host/bridge'
import {
  desktopRequests,
  type AnswerOf,
  type PayloadOf,
  type RequestName,
} from '@sim/host/requests'
import { messageOf } from '@sim/source/format'
import { CHANNELS, type Reply } from '../preload/channels'
import { isAppUrl } from './window/app-protocol'

// Compiling a schema costs more than all the few checks that it would speed up.
config({ ...english(), jitless: true })

export type Handlers = {
  [Name in RequestName]: (payload: PayloadOf<Name>) => AnswerOf<Name> | Promise<AnswerOf<Name>>
}

/** The handlers of the requests named `PREFIX.…`. */
export type HandlersOf<Prefix extends string> = Pick<Handlers, RequestName & `${Prefix}.${string}`>

export function emit<Name extends EventName>(
  window: BrowserWindow,
  name: Name,
  event: DesktopEvents[Name],
): void {
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, name, event)
}

function comesFrom(window: BrowserWindow, event: IpcMainEvent | IpcMainInvokeEvent): boolean {
  const frame = event.senderFrame
  if (window.isDestroyed() || event.sender !== window.webContents || !frame) return false
  return frame.parent === null && isAppUrl(frame.url)
}

function dispatch(handlers: Handlers, name: unknown, payload: unknown): unknown {
  if (typeof name !== 'string' || !Object.hasOwn(desktopRequests, name)) {
    throw new Error(`There is no request '${String(name)}'.`)
  }
  const checked = desktopRequests[name as RequestName].payload.safeParse(payload)
  if (!checked.success) {
    const [{ path, message }] = checked.error.issues
    throw new Error(`Bad ${path.join('.') || 'payload'} in '${name}'. ${message}`)
  }
  return handlers[name as RequestName](checked.data as never)
}

export function openGateway(
  window: BrowserWindow,
  handlers: Handlers,
  onDropped: (path: string) => void,
): void {
  ipcMain.handle(CHANNELS.request, async (event, name, payload): Promise<Reply> => {
    if (!comesFrom(window, event)) return { failure: "Only Timeslice's own window may ask that." }
    try {
      return { answer: await dispatch(handlers, name, payload) }
    } catch (error) {
      return { failure: messageOf(error) }
    }
  })
  ipcMain.on(CHANNELS.dropped, (event, path) => {
    if (comesFrom(window, event) && typeof path === 'string') onDropped(path)
  })
}
