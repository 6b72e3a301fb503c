import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { EMULATOR_PORT_MESSAGE, type DesktopBridge } from '@sim/host/bridge'
import { CHANNELS, type Reply } from './channels'

/** Empty for a File that a script made. Electron 32 replaced `File.path` with `webUtils`. */
function pathOf(file: File): string {
  return webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path
}

const listeners: { name: string; listener: (event: never) => void }[] = []
/** Events that came while the window was starting, before their first listener. */
let unheard: { name: string; event: unknown }[] = []

ipcRenderer.on(CHANNELS.event, (_, name: string, event: unknown) => {
  const listening = listeners.filter((entry) => entry.name === name)
  if (listening.length === 0) unheard.push({ name, event })
  for (const { listener } of listening) listener(event as never)
})

ipcRenderer.on(CHANNELS.port, ({ ports }) => window.postMessage(EMULATOR_PORT_MESSAGE, '*', ports))

const bridge: DesktopBridge = {
  async invoke(name, ...[payload]) {
    const reply: Reply = await ipcRenderer.invoke(CHANNELS.request, name, payload)
    if ('failure' in reply) throw new Error(reply.failure)
    return reply.answer as never
  },
  on(name, listener) {
    listeners.push({ name, listener })
    const missed = unheard.filter((entry) => entry.name === name)
    unheard = unheard.filter((entry) => entry.name !== name)
    for (const { event } of missed) listener(event as never)
  },
  openDropped(file) {
    const path = pathOf(file)
    if (path) ipcRenderer.send(CHANNELS.dropped, path)
  },
}

contextBridge.exposeInMainWorld('timeslice', bridge)
