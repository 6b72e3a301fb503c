import fs from 'node:fs'
import { dirname, join } from 'node:path'
import manifest from '../../package.json'
import { copyFolder } from '../copy-folder'

/** All that the app's archive holds. The labs are inside the bundles, without their solutions. */
const CONTENTS = [
  'out/main',
  'out/preload',
  'out/renderer',
  'labs/examples',
  'packaging/window-icon.png',
  'LICENSE',
]

/** Copies the built app to `folder`, with a manifest that has no dependencies left to collect. */
export function stageApp(folder: string): void {
  for (const path of CONTENTS) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true })
    copyFolder(path, join(folder, path))
  }
  const { name, productName, desktopName, version, description, license, author, main } = manifest
  const staged = { name, productName, desktopName, version, description, license, author, main }
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(staged, null, 2))
}
