import { useMediaQuery } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { z } from 'zod'
import { setting } from '../platform/settings'
import { panels, type Area, type Panel } from '../platform/feature'

export type Pane = Area | 'editor'

/** In percent of the space that a pane shares with its neighbour. */
const DEFAULT_SIZES = { left: 26, right: 38, wideRight: 62, bottom: 36 }
const percent = z.number().min(5).max(95)
const sizesSchema = z.object({ left: percent, right: percent, wideRight: percent, bottom: percent })

export const useLayout = defineStore('layout', () => {
  const sizes = setting('layout.sizes', sizesSchema, DEFAULT_SIZES)
  const chosen = setting('layout.panels', z.record(z.string(), z.string()), {})
  /** The first screen covers the workspace. */
  const atHome = ref(true)
  /** Too small for four panes, as at 200% zoom: they then show one at a time. */
  const compact = useMediaQuery('(max-width: 899px), (max-height: 479px)')
  const maximised = ref<Pane>()
  const alone = computed(() => maximised.value ?? (compact.value ? 'editor' : undefined))

  function panelsIn(area: Area): Panel[] {
    return panels.value.filter((panel) => panel.area === area)
  }

  function activePanel(area: Area): Panel | undefined {
    const offered = panelsIn(area)
    return offered.find((panel) => panel.id === chosen.value[area]) ?? offered[0]
  }

  function isVisible(pane: Pane): boolean {
    return !atHome.value && (alone.value ?? pane) === pane
  }

  function showPane(pane: Pane): void {
    atHome.value = false
    if (!isVisible(pane)) maximised.value = compact.value ? pane : undefined
  }

  /** Makes a panel its pane's tab, without uncovering the pane. */
  function choosePanel(id: string): Panel | undefined {
    const panel = panels.value.find((other) => other.id === id)
    if (panel) chosen.value = { ...chosen.value, [panel.area]: id }
    return panel
  }

  /** Uncovers a panel, or the `editor`. */
  function showPanel(id: string): void {
    if (id === 'editor') return showPane(id)
    const panel = choosePanel(id)
    if (panel) showPane(panel.area)
  }

  function reset(): void {
    sizes.value = DEFAULT_SIZES
    chosen.value = {}
    maximised.value = undefined
  }

  return {
    sizes,
    atHome,
    compact,
    maximised,
    alone,
    panelsIn,
    activePanel,
    isVisible,
    showPane,
    choosePanel,
    showPanel,
    reset,
  }
})
