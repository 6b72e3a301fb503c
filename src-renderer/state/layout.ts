import { useMediaQuery } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch, type Component } from 'vue'

/** The editor has a pane to itself. It is named as a panel is. */
export const EDITOR = 'editor'

/** What features may ask of the shell's panes. */
export interface Dock {
  /** Makes a panel its pane's tab, opening it again if it was closed. */
  choose(id: string): void
  /** Chooses them all, splitting a pane that holds two of them. */
  chooseTogether(ids: readonly string[]): void
  sharePane(a: string, b: string): boolean
}

export const useLayout = defineStore('layout', () => {
  const dock = shallowRef<Dock>()
  /** The first screen covers the workspace. */
  const atHome = ref(true)
  /** A screen, such as the Class view, that stands in for the first one until it is left. */
  const cover = shallowRef<Component>()
  /** Too small for several panes, as at 200% zoom: they then show one at a time. */
  const compact = useMediaQuery('(max-width: 899px), (max-height: 479px)')
  /** A panel whose pane fills the workspace. */
  const maximised = ref<string>()
  const alone = computed(() => maximised.value ?? (compact.value ? EDITOR : undefined))

  /** Makes a panel its pane's tab, without uncovering the pane. */
  function choosePanel(id: string): void {
    dock.value?.choose(id)
  }

  function showPanel(id: string): void {
    choosePanel(id)
    atHome.value = false
    if (alone.value && !dock.value?.sharePane(alone.value, id)) {
      maximised.value = compact.value && id !== EDITOR ? id : undefined
    }
  }

  /** In a compact window the pane in front stays there. */
  function showTogether(ids: readonly string[]): void {
    if (!compact.value) maximised.value = undefined
    dock.value?.chooseTogether(ids)
  }

  /** Undefined shows the first screen itself. */
  function showCover(screen: Component | undefined): void {
    atHome.value = true
    cover.value = screen
  }

  watch(atHome, () => (cover.value = undefined), { flush: 'sync' })

  return {
    dock,
    atHome,
    cover,
    compact,
    maximised,
    alone,
    choosePanel,
    showPanel,
    showTogether,
    showCover,
  }
})
