import { computed, defineAsyncComponent } from 'vue'
import { desktop } from '../platform/desktop'
import { useProject } from '../state/project'
import type { Command, Feature } from '../platform/feature'
import ExampleCards from './ExampleCards.vue'
import { examples, openExample } from './examples'

const hasReadme = computed(() => 'README.md' in useProject().files)

function exampleCommands(submenu: string, fresh: boolean): Command[] {
  return examples.value.map(({ id, name }) => ({
    id: `examples.${fresh ? 'copy' : 'open'}.${id}`,
    title: name,
    menu: 'File',
    group: '1',
    submenu,
    run: () => openExample(id, fresh),
  }))
}

export const welcomeFeature: Feature = {
  panels: [
    {
      id: 'about',
      title: 'About',
      area: 'left',
      order: 15,
      component: defineAsyncComponent(() => import('./AboutPanel.vue')),
      offered: () => hasReadme.value,
    },
  ],
  slots: [{ slot: 'welcome', order: 20, component: ExampleCards }],
  commands: () => [
    ...exampleCommands('Open Example', false),
    ...exampleCommands('New Copy of Example', true),
  ],
  async start() {
    examples.value = await desktop.invoke('examples.list')
  },
}
