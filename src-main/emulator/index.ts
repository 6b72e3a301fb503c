/** The utility process. The main process sends it a port whenever the window connects. */
import { serveEmulator } from '@sim/emulator/serve-emulator'

// From Electron 37 this would only warn, and leave a machine in doubt. The app restarts us instead.
process.on('unhandledRejection', (reason) => {
  throw reason
})

let stopServing: (() => void) | undefined

process.parentPort.on('message', ({ ports: [port] }) => {
  stopServing?.()
  stopServing = serveEmulator({
    send: (message) => port.postMessage(message),
    listen: (listener) => port.on('message', ({ data }) => listener(data)),
  })
  port.start()
})
