import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { parse, stringify } from 'yaml'
import { copyFolder } from '../../scripts/copy-folder'
import { REPOSITORY, type App } from './app'

interface LabSettings {
  version: number
  runs: Record<string, unknown>[]
  steps: Record<string, unknown>[]
}

/** Starts the app on a teacher's small lab, after `change` has edited its lab.yaml. */
export function launchOwnLab(
  app: App,
  change: (settings: LabSettings) => unknown,
  starter: Record<string, string> = {},
): Promise<Page> {
  copyFolder(join(REPOSITORY, 'src-main/cli/grading/fixtures/lab-v1'), join(app.folder, 'lab'))
  const settings = { ...parse(app.readFile('lab/lab.yaml')), version: 2 }
  change(settings)
  app.writeFiles({ 'lab/lab.yaml': stringify(settings) })
  for (const [path, text] of Object.entries(starter))
    app.writeFiles({ [`lab/starter/${path}`]: text })
  return app.launch('lab')
}
