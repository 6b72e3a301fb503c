import { filesInMemory, folderOf, type FileTexts } from '@sim/source/files'
import { findInclude } from '@sim/source/includes'
import { isSourcePath } from '@sim/source/source-names'

const INCLUDE = /^([ \t]*(#[ \t]*|\.)include[ \t]*"?)([^\s"<|][^"|\n]*(?=")|[^\s"<|]+)/gm

/** The new texts of the files that include `from`, once it is named `to`. By their old names. */
export function withIncludesRenamed(files: FileTexts, from: string, to: string): FileTexts {
  const source = filesInMemory(files)
  const changed = Object.entries(files).flatMap(([path, text]): [string, string][] => {
    const folder = `${folderOf(path)}/`
    const renamed = text.replace(INCLUDE, (line, start: string, mark: string, name: string) => {
      const found = findInclude({ name, form: mark === '.' ? 'assembly' : 'quoted' }, path, source)
      if (!('path' in found) || found.path !== from) return line
      return start + (to.startsWith(folder) ? to.slice(folder.length) : to)
    })
    return isSourcePath(path) && renamed !== text ? [[path, renamed]] : []
  })
  return Object.fromEntries(changed)
}
