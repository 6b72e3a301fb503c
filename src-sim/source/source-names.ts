/** What a file's name says about it. Notepad and TextEdit add `.txt` to a name, so that is ignored. */

export function withoutTextEnding(path: string): string {
  return path.replace(/(?<=\.(?:u?asm|c|h|json))\.txt$/i, '')
}

export function isAssemblyPath(path: string): boolean {
  return /\.u?asm$/i.test(withoutTextEnding(path))
}

export function isCPath(path: string): boolean {
  return /\.c$/i.test(withoutTextEnding(path))
}

export function isHeaderPath(path: string): boolean {
  return /\.h$/i.test(withoutTextEnding(path))
}

export function isJsonPath(path: string): boolean {
  return /\.json$/i.test(withoutTextEnding(path))
}

export function isSourcePath(path: string): boolean {
  return isAssemblyPath(path) || isCPath(path) || isHeaderPath(path)
}

/**
 * Equal for two names that mean the same file. They may differ in letter case and in how accents are
 * composed, as on Windows and macOS, and in ending in `.uasm`, `.asm` or neither.
 */
export function looseName(name: string): string {
  return withoutTextEnding(name.normalize().toLowerCase()).replace(/\.u?asm$/, '')
}
