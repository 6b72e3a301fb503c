/** Where things lie in a lab's folder. */
import type { FileTexts } from '../../source/files'

export const LAB_FILE = 'lab.yaml'
export const STARTER = 'starter'
export const SOLUTION = 'solution'
export const PROOF = 'proof'
export const CHECKS = 'checks'

export function fileIn(files: FileTexts, path: string): string | undefined {
  return Object.hasOwn(files, path) ? files[path] : undefined
}

export function filesWhere(files: FileTexts, wanted: (path: string) => boolean): FileTexts {
  return Object.fromEntries(Object.entries(files).filter(([path]) => wanted(path)))
}

export function isUnder(folder: string, path: string): boolean {
  return path.startsWith(`${folder}/`)
}

/** The files of a folder, by their paths within it. */
export function subfolder(files: FileTexts, folder: string): FileTexts {
  return Object.fromEntries(
    Object.entries(files)
      .filter(([path]) => isUnder(folder, path))
      .map(([path, text]) => [path.slice(folder.length + 1), text]),
  )
}

export function movedInto(folder: string, files: FileTexts): FileTexts {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]),
  )
}
