/**
 * Gathers what the first screen needs, and only then runs the window's code, which can so build that
 * screen in one task. Nothing is laid out twice, and the compiled code that Chromium keeps for the
 * next launch, which it takes right after that task, holds all that a launch runs.
 */
import './ui/tokens.css'
import './ui/base.css'
import './ui/controls.css'
import { gatherFirstScreen } from './platform/first-screen'

void gatherFirstScreen().then(async (first) => (await import('./window')).openWindow(first))
