import fs from 'node:fs'

/** Whether two paths lead to one file. NTFS's 64-bit file ids do not fit in a number. */
export function isSameFile(first: string, second: string): boolean {
  if (!fs.existsSync(first) || !fs.existsSync(second)) return false
  const [a, b] = [first, second].map((path) => fs.statSync(path, { bigint: true }))
  // Some network drives give every file the id 0.
  if (a.ino === 0n) return fs.realpathSync.native(first) === fs.realpathSync.native(second)
  return a.ino === b.ino && a.dev === b.dev
}
