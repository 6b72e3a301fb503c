/**
 * Gathers what the first screen needs, and only then runs the window's code, which can so build that
 * screen in one task. Nothing is laid out twice, and the compiled code that Chromium keeps for the
 * next launch, which it takes right after that task, holds all that a launch runs.
 */
import './ui/tokens.css'
import './ui/base.css'
import './ui/controls.css'
import { desktop } from './platform/desktop'
import { gatherFirstScreen } from './platform/first-screen'

async function start(): Promise<void> {
  try {
    const first = await gatherFirstScreen()
    void (await import('./window')).openWindow(first)
  } catch (error) {
    await desktop.invoke('app.startFailed', { reason: String(error) })
  }
}

void start()
