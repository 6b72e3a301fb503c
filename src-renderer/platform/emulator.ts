import { EMULATOR_PORT_MESSAGE } from '@sim/host/bridge'
import type { EmulatorContract } from '@sim/emulator/features'
import { Client } from '@sim/rpc/client'
import { portOf } from '@sim/rpc/messages'
import type { InputOf, ResultOf } from '@sim/rpc/operation'
import { shallowRef, watch, type ShallowRef } from 'vue'
import { notify } from './notices'
import { desktop } from './desktop'

type Views = EmulatorContract['views']

/** The student's machine, in the utility process. Parameters must be plain, not Vue proxies. */
export const emulator = new Client<EmulatorContract>((done) => requestAnimationFrame(done))

export function connectEmulator(): Promise<void> {
  window.addEventListener('message', (event) => {
    if (event.source === window && event.data === EMULATOR_PORT_MESSAGE) {
      emulator.connect(portOf(event.ports[0]))
    }
  })
  desktop.on('emulator.restarted', () => {
    emulator.disconnect('The emulator stopped.')
    void desktop.invoke('emulator.connect')
  })
  return desktop.invoke('emulator.connect')
}

/**
 * The latest value of one of the emulator's views, for as long as the calling component is mounted.
 * It follows `params`, and rests while they are null.
 */
export function useView<Name extends keyof Views & string>(
  name: Name,
  ...[params]: undefined extends InputOf<Views[Name]>
    ? [params?: () => InputOf<Views[Name]> | null]
    : [params: () => InputOf<Views[Name]> | null]
): Readonly<ShallowRef<ResultOf<Views[Name]> | undefined>> {
  const latest = shallowRef<ResultOf<Views[Name]>>()
  watch(
    () => JSON.stringify({ params: params?.() }),
    (json, _, onCleanup) => {
      const plain = (JSON.parse(json) as { params: InputOf<Views[Name]> | null }).params
      if (plain === null) return void (latest.value = undefined)
      const receive = (value: ResultOf<Views[Name]>): void => void (latest.value = value)
      onCleanup(emulator.watch(name, plain, receive, (message) => notify(message, 'danger')))
    },
    { immediate: true },
  )
  return latest
}
