import { realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { joinInside, OutOfReach, UnreadableFile } from '@sim/source/files'
import { isMissing } from './file-errors'

/** Follows every symbolic link in `path`, whose last parts need not exist yet. */
function followLinks(path: string): string {
  try {
    return realpathSync(path)
  } catch (error) {
    if (!isMissing(error) || dirname(path) === path) throw error
    return join(followLinks(dirname(path)), basename(path))
  }
}

/** Where `path` lies on disk. Throws UnreadableFile if `..` or a link leads out of `folder`. */
export function pathInside(folder: string, path: string): string {
  const plain = joinInside('', path)
  if (plain === undefined || isAbsolute(path) || path.includes('\0')) throw new OutOfReach()
  const location = join(folder, plain)
  const route = relative(followLinks(folder), followLinks(location))
  if (route.split(sep)[0] === '..' || isAbsolute(route)) {
    throw new UnreadableFile("a symbolic link leads outside the project's folder")
  }
  return location
}
