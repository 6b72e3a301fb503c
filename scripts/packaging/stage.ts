import fs from 'node:fs'
import { dirname, join } from 'node:path'
import manifest from '../../package.json'

/** All that an installed app holds. The labs are inside the bundles, without their solutions. */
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
    fs.cpSync(path, join(folder, path), { recursive: true })
  }
  const { name, productName, version, description, license, author, main } = manifest
  const staged = { name, productName, version, description, license, author, main }
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(staged, null, 2))
}
