import { watch } from 'vue'
import { codeEditor } from '../editor/extensions'
import type { Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import { useProject } from '../state/project'
import SearchPanel from './SearchPanel.vue'
import { useSearch } from './store'

function openSearch(): void {
  const search = useSearch()
  const selection = codeEditor.value?.getSelection()
  const selected = selection && codeEditor.value?.getModel()?.getValueInRange(selection)
  if (selected && !selected.includes('\n')) search.query = selected
  search.offered = search.focusWanted = true
  useLayout().showPanel('search')
}

export const searchFeature: Feature = {
  panels: [
    {
      id: 'search',
      title: 'Search',
      area: 'left',
      order: 25,
      component: SearchPanel,
      offered: () => useSearch().offered,
    },
  ],
  commands: () => [
    {
      id: 'search.open',
      title: 'Find and Replace in All Files…',
      menu: 'Edit',
      group: '5',
      keys: 'CmdOrCtrl+Shift+F',
      enabled: !!useProject().current && !useLayout().atHome,
      run: openSearch,
    },
  ],
  start() {
    watch(
      () => useProject().current,
      () => (useSearch().offered = false),
    )
  },
}
