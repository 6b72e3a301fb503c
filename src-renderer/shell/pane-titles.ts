import type { Pane } from '../state/layout'

export const PANE_TITLES: Record<Pane, string> = {
  left: 'Guide',
  editor: 'Code',
  right: 'Machine',
  bottom: 'Output',
}

export const PANES = Object.keys(PANE_TITLES) as Pane[]
