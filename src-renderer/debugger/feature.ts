import { grouped } from '@sim/source/format'
import { defineAsyncComponent, watch } from 'vue'
import { extendEditor } from '../editor/extensions'
import type { Feature } from '../platform/feature'
import { dismiss, notices, notify } from '../platform/notices'
import { withShownPlaces } from '../state/source-lines'
import BackButtons from './BackButtons.vue'
import BreakpointDialog from './BreakpointDialog.vue'
import { useBreakpoints } from './breakpoints'
import { debugCommands } from './commands'
import DebugStatus from './DebugStatus.vue'
import StepButtons from './StepButtons.vue'
import { useDebugger } from './store'
import { attachGutter } from './gutter'
import { attachEditorActions } from './editor-actions'
import { provideValueHover } from './value-hover'

function announceNewFutures(): void {
  const debug = useDebugger()
  watch(
    () => debug.status?.newFuture?.count,
    () => {
      const cycle = debug.status?.newFuture?.cycle
      if (cycle === undefined) return
      notify(
        `A new future began at cycle ${grouped(cycle)}. What was recorded after it is gone.`,
        'warning',
      )
    },
  )
}

/** The status bar is too narrow for an answer that the user is waiting to read. */
function announceStops(): void {
  let shown: string | undefined
  const debug = useDebugger()
  watch(
    () => (debug.status?.stop?.reason === 'breakpoint' ? undefined : debug.status?.stop?.message),
    (message) => {
      notices.value.filter((notice) => notice.message === shown).forEach(dismiss)
      shown = message && withShownPlaces(message)
      if (shown) notify(shown)
    },
  )
}

export const debuggerFeature: Feature = {
  panels: [
    {
      id: 'debug',
      title: 'Variables',
      area: 'right',
      order: 20,
      component: defineAsyncComponent(() => import('./DebugPanel.vue')),
    },
    {
      id: 'breakpoints',
      title: 'Breakpoints',
      area: 'bottom',
      order: 80,
      component: defineAsyncComponent(() => import('./BreakpointsPanel.vue')),
      badge: () => useBreakpoints().all.length + (useDebugger().status?.watchpoints.length ?? 0),
    },
  ],
  slots: [
    { slot: 'toolbar', order: 20, component: BackButtons },
    { slot: 'toolbar', order: 40, component: StepButtons },
    { slot: 'statusBar', order: 20, component: DebugStatus },
    { slot: 'overlays', order: 40, component: BreakpointDialog },
  ],
  commands: debugCommands,
  start() {
    extendEditor(attachGutter)
    extendEditor(attachEditorActions)
    provideValueHover()
    announceNewFutures()
    announceStops()
  },
}
