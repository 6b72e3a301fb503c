import { defineAsyncComponent } from 'vue'
import type { Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import ListingButton from './ListingButton.vue'
import ListingHost from './ListingHost.vue'
import { useLanguage } from './store'
import { provideHelp } from './providers'
import { provideRefactoring } from './refactoring'

export const languageFeature: Feature = {
  panels: [
    {
      id: 'outline',
      title: 'Outline',
      area: 'left',
      order: 30,
      component: defineAsyncComponent(() => import('./OutlinePanel.vue')),
    },
  ],
  slots: [
    { slot: 'editorActions', order: 10, component: ListingButton },
    { slot: 'besideEditor', order: 10, component: ListingHost },
  ],
  commands() {
    const [language, layout] = [useLanguage(), useLayout()]
    return [
      {
        id: 'language.listing',
        title: 'Assembly Beside the C',
        menu: 'View',
        group: '3',
        keys: 'CmdOrCtrl+Shift+A',
        enabled: language.inC && !layout.atHome,
        checked: language.listingWanted,
        run: language.toggleListing,
      },
      {
        id: 'language.outline',
        title: 'Go to Symbol…',
        menu: 'Edit',
        group: '6',
        keys: 'CmdOrCtrl+T',
        enabled: !layout.atHome,
        run() {
          layout.showPanel('outline')
          language.filterWanted = true
        },
      },
    ]
  },
  start() {
    provideHelp()
    provideRefactoring()
  },
}
