import keeperUrl from './script-keeper.worker?worker&url'

/** Makes later launches faster. Failing to costs nothing else, so the user is not told. */
export async function keepScripts(): Promise<void> {
  // Under any other scheme, Electron keeps compiled code itself.
  if (location.protocol !== 'https:') return
  await navigator.serviceWorker.register(keeperUrl, { scope: '/' }).catch(() => undefined)
}
