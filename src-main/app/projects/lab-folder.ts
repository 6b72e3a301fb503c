import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { LabFolder } from '@sim/host/values'
import { readBounded } from '../../files/bounded-read'
import { pathInside } from '../../files/containment'
import { filesOnDisk } from '../../files/disk-files'
import { attempt } from '../../files/file-errors'
import { walkFolder } from '../../files/folder-walk'

export const LAB_FILE = 'lab.yaml'
const TEACHER_ONLY = /^(solution|proof)$/i
const TEXT = /\.(uasm|asm|c|h|md|txt|svg|json|ya?ml)$/i
const ASSET = /\.(png|jpe?g|tsnap)$/i
const MOST_BYTES = 64 * 2 ** 20

export function isLabFolder(path: string): boolean {
  return existsSync(join(path, LAB_FILE))
}

export function readLabFolder(root: string): LabFolder {
  const name = basename(root)
  if (!isLabFolder(root)) throw new Error(`${name} is not a lab: it has no ${LAB_FILE}.`)
  const lab: LabFolder = { key: root, files: {}, assets: {} }
  const disk = filesOnDisk(root)
  let size = 0
  for (const path of walkFolder(root, (folder) => !TEACHER_ONLY.test(folder)).files) {
    if (!TEXT.test(path) && !ASSET.test(path)) continue
    attempt(`open ${path} in the lab ${name}`, () => {
      if (TEXT.test(path)) lab.files[path] = disk.read(path) ?? ''
      else lab.assets[path] = readBounded(pathInside(root, path), MOST_BYTES)
      size += (lab.files[path] ?? lab.assets[path]).length
      if (size > MOST_BYTES) throw new Error("the lab's files add up to more than 64 MB")
    })
  }
  return lab
}
