import { app, session } from 'electron'

const URLS_OUTSIDE = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*', 'file:///*']

/** Chromium's own services look up no name and no proxy. Must be called before the app is ready. */
export function stayOffline(): void {
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  app.commandLine.appendSwitch('no-proxy-server')
}

/** No page may navigate, open a window, gain a permission, download, or use the network. */
export function lockDown(): void {
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
  })

  const pages = session.defaultSession
  pages.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  pages.setPermissionCheckHandler(() => false)
  pages.on('will-download', (event) => event.preventDefault())
  pages.webRequest.onBeforeRequest({ urls: URLS_OUTSIDE }, (_, answer) => answer({ cancel: true }))
  // With a language set, Chromium downloads its dictionary even when spell checking is off.
  pages.setSpellCheckerEnabled(false)
  pages.setSpellCheckerLanguages([])
}
