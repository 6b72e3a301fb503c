import type { DockviewApi } from 'dockview-vue'
import type { Panel } from '../platform/feature'
import { DEFAULT_SIZES } from './arrangement'

/** Of the dock's height. */
const TALL_SHARE = 0.6
const MAX_TALL_PIXELS = 520

/** Makes a pane higher while it shows a tall panel. A height that the user sets meanwhile stays. */
export class Headroom {
  /** By pane. `before` is unknown for one that was stored while it showed a tall panel. */
  private readonly seen = new WeakMap<object, { isTall: boolean; before?: number }>()

  constructor(private readonly api: DockviewApi) {}

  fit(panels: Panel[]): void {
    const tall = Math.min(MAX_TALL_PIXELS, Math.round(this.api.height * TALL_SHARE))
    const usual = (this.api.height * DEFAULT_SIZES.bottom) / 100
    for (const group of this.api.groups) {
      const isTall = panels.some((panel) => panel.tall && panel.id === group.activePanel?.id)
      const last = this.seen.get(group)
      if (last?.isTall === isTall) continue
      this.seen.set(group, { isTall, before: last && group.height })
      if (!last) continue
      if (isTall && group.height < tall) group.api.setSize({ height: tall })
      if (!isTall && Math.abs(group.height - tall) <= 1)
        group.api.setSize({ height: last.before ?? usual })
    }
  }
}
