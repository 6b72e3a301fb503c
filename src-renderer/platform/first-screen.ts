/** It runs before the rest of the window (see main.ts), so it must import no library. */
import type { Startup } from '@sim/host/values'
import { desktop } from './desktop'

/** Monaco measures its font once, and text that changed font would be laid out twice. */
const FONTS = ['400 1em Inter', '500 1em Inter', '600 1em Inter', "400 1em 'JetBrains Mono'"]

async function loadStyles(): Promise<void> {
  if (document.readyState !== 'complete') {
    await new Promise((loaded) => window.addEventListener('load', loaded))
  }
  await Promise.allSettled(FONTS.map((font) => document.fonts.load(font)))
}

export async function gatherFirstScreen(): Promise<Startup> {
  const [startup] = await Promise.all([desktop.invoke('app.start'), loadStyles()])
  return startup
}
