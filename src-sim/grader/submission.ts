/** A student's work as one zip. src-sim/classroom reads it. */
import { strToU8, zipSync } from 'fflate'
import { isBuiltInPath, type FileTexts } from '../source/files'
import { STUDENT_FILE, type Student } from './student'

/** With one date for every entry, the same work always makes the same zip. */
const ENTRY_DATE = new Date(2000, 0, 1)
const UNIX = 3
const EXECUTABLE_FILE = 0o100755

export function packZip(
  files: Record<string, string | Uint8Array>,
  executables: string[] = [],
): Uint8Array {
  const paths = Object.keys(files).filter((path) => path !== '__proto__')
  const entries = paths.sort().map((path) => {
    const data = files[path]
    const options = executables.includes(path) ? { os: UNIX, attrs: EXECUTABLE_FILE << 16 } : {}
    return [path, [typeof data === 'string' ? strToU8(data) : data, options]]
  })
  return zipSync(Object.fromEntries(entries), { mtime: ENTRY_DATE })
}

export function packSubmission(project: FileTexts, student?: Student): Uint8Array {
  const own = Object.entries(project).filter(([path]) => !isBuiltInPath(path))
  if (student?.id || student?.name)
    own.push([STUDENT_FILE, `${JSON.stringify({ version: 1, ...student }, null, 2)}\n`])
  return packZip(Object.fromEntries(own))
}
