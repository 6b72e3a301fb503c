import { cpSync } from 'node:fs'

/**
 * On Windows, the native `cpSync` of Node 22 crashes on a path outside ASCII, or copies to a garbled
 * one. Giving a filter selects the JavaScript version, which does not.
 */
export function copyFolder(from: string, to: string): void {
  cpSync(from, to, { recursive: true, filter: () => true })
}
