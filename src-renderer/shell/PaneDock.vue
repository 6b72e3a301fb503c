<script setup lang="ts">
import {
  DockviewVue,
  type ContextMenuItem,
  type DockviewReadyEvent,
  type DockviewTheme,
  type GetTabContextMenuItemsParams,
  type VueComponent,
} from 'dockview-vue'
import 'dockview-vue/dist/styles/dockview.css'
import { useLayout } from '../state/layout'
import './dock.css'
import MaximiseButton from './MaximiseButton.vue'
import { TAB_ACTIONS } from './pane-commands'
import PanelContent from './PanelContent.vue'
import PanelTab from './PanelTab.vue'
import { panes, Panes } from './panes'

const THEME: DockviewTheme = { name: 'timeslice', className: 'dock', dndTabIndicator: 'line' }
// Dockview's type for a component takes none whose props are typed.
const [panel, tab, actions] = [PanelContent, PanelTab, MaximiseButton] as unknown as VueComponent[]

const layout = useLayout()

function start({ api }: DockviewReadyEvent): void {
  layout.dock = panes.value = new Panes(api)
}

function tabMenu({ panel }: GetTabContextMenuItemsParams): ContextMenuItem[] {
  return TAB_ACTIONS.filter((action) => action.enabled(panel)).map((action) => ({
    label: action.title,
    action: () => action.run(panel),
  }))
}
</script>

<template>
  <DockviewVue
    style="height: 100%"
    :theme="THEME"
    :components="{ panel }"
    :default-tab-component="tab"
    :right-header-actions-component="actions"
    :get-tab-context-menu-items="tabMenu"
    :disable-dnd="layout.alone !== undefined"
    dnd-strategy="pointer"
    disable-floating-groups
    @ready="start"
  />
</template>
