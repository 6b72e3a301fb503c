import { catalogueLoaded } from '../lab/catalogue'
import { desktop } from '../platform/desktop'
import type { Command, Feature } from '../platform/feature'
import { onOpened } from '../platform/start'
import ClassBanner from './ClassBanner.vue'
import { className } from './session'

/** Students never need the rest of this folder, with its zip and CSV readers. */
async function opening(): Promise<typeof import('./opening')> {
  await catalogueLoaded()
  return import('./opening')
}

async function gradeChosen(kind: 'file' | 'folder'): Promise<void> {
  const chosen = await desktop.invoke('download.openDialog', { kind })
  if (chosen) await (await opening()).openAsClass(chosen.key)
}

async function openZip(): Promise<void> {
  const chosen = await desktop.invoke('download.openDialog', { kind: 'file' })
  if (chosen) await (await opening()).openDownload(chosen)
}

function commands(): Command[] {
  const all: Command[] = [
    { id: 'class.openZip', title: 'Open a Lab’s or a Submission’s Zip…', run: openZip, group: '2' },
    { id: 'class.gradeZip', title: 'Grade a Class’s Zip…', run: () => gradeChosen('file') },
    { id: 'class.gradeFolder', title: 'Grade a Class’s Folder…', run: () => gradeChosen('folder') },
    {
      id: 'class.show',
      title: 'Show the Class',
      enabled: className.value !== undefined,
      run: async () => (await opening()).showClass(),
    },
  ]
  return all.map((command) => ({ menu: 'Lab', group: '3', ...command }))
}

export const classFeature: Feature = {
  slots: [{ slot: 'banners', order: 50, component: ClassBanner }],
  commands,
  start() {
    onOpened('download', async ({ download }) => (await opening()).openDownload(download))
  },
}
