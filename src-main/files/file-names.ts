import { existsSync } from 'node:fs'
import { join } from 'node:path'

/** What some file system refuses. Projects move between systems, so all are held to all. */
const FORBIDDEN = /[\p{Cc}<>:"/\\|?*]/gu
/** Windows takes these for devices, whatever extension follows. */
const RESERVED = /^(con|prn|aux|nul|(?:com|lpt)[\d¹²³]|conin\$|conout\$) *(?:\.|$)/i

export function refuseReservedName(name: string): void {
  const reserved = RESERVED.exec(name)?.[1]
  if (reserved) throw new Error(`Windows reserves the name ${reserved}, with any extension`)
}

/** Throws, with the reason, unless `name` is one visible file on Linux, macOS and Windows. */
export function requirePortableName(name: string): void {
  refuseReservedName(name)
  if (name === '') throw new Error('a name may not be empty')
  if (/^[. ]|[. ]$/.test(name)) throw new Error('a name may not start or end with a dot or a space')
  if (portableName(name) !== name) throw new Error('a name may not hold any of < > : " \\ | ? *')
}

/** A name close to `title` that is one visible file on Linux, macOS and Windows. */
export function portableName(title: string): string {
  const name = title.replace(FORBIDDEN, '-').replace(/^[. ]+|[. ]+$/g, '')
  return RESERVED.test(name) ? `_${name}` : name || 'Untitled'
}

/** Unlike `portableName`, this can be undone. */
export function escapeFileName(text: string): string {
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`
  return text.replaceAll('%', escape).replace(FORBIDDEN, escape)
}

export function unescapeFileName(name: string): string {
  return name.replace(/%([0-9a-f]{2})/g, (_, code) => String.fromCharCode(parseInt(code, 16)))
}

/** `name` in `folder`, or the first of `name 2`, `name 3`… that is free. */
export function unusedPath(folder: string, name: string): string {
  let path = join(folder, name)
  for (let copy = 2; existsSync(path); copy++) path = join(folder, `${name} ${copy}`)
  return path
}
