/** `window.timeslice`: the window's only way to the operating system. */
import type { AnswerOf, PayloadOf, RequestName } from './requests'
import type { EditAction, Opened } from './values'

export interface DesktopEvents {
  'app.opened': Opened
  /** Save everything, then invoke `app.flushed`. The app quits anyway if no answer comes. */
  'app.quitting': undefined
  'menu.clicked': { id: string }
  'menu.edit': { action: EditAction }
  /** Another program changed, created or (null) deleted a file of the project opened last. */
  'file.changed': { project: string; path: string; text: string | null }
  /** The emulator's process died and its machine is lost. `emulator.connect` reaches a new one. */
  'emulator.restarted': { exitCode: number }
}
export type EventName = keyof DesktopEvents

export interface DesktopBridge {
  /** Rejects with an Error whose message is fit to show. Payloads must be plain, not Vue proxies. */
  invoke<Name extends RequestName>(
    name: Name,
    ...payload: PayloadOf<Name> extends void ? [] : [PayloadOf<Name>]
  ): Promise<AnswerOf<Name>>
  /** An event's first listener also hears those that came before it. */
  on<Name extends EventName>(name: Name, listener: (event: DesktopEvents[Name]) => void): void
  /** Opens a file or folder from a drop event. The result comes as `app.opened`. */
  openDropped(file: File): void
}

/**
 * A MessagePort cannot cross the context bridge, so the preload posts it to the window: listen for
 * a `message` event with this as its `data`, and take `ports[0]`.
 */
export const EMULATOR_PORT_MESSAGE = 'timeslice:emulator-port'
