import { LAB_FILE } from '../../grader/format/lab-folder'
import { decodeSource, MAX_SOURCE_BYTES } from '../../source/encoding'
import type { FileTexts } from '../../source/files'
import { messageOf } from '../../source/format'
import { entriesOf, locationOf, readEntry, type Entry } from '../files/entry'
import { isClutter } from '../files/file-kinds'
import { MAX_DOWNLOAD_ENTRIES, openZip } from '../files/zip'
import { checkLabSize, isLabText, isTeachersOnly } from './lab-files'

/** The files of the lab in a zip, which may lie in one folder. Undefined if it holds no lab. */
export async function readPackedLab(zip: Entry): Promise<FileTexts | undefined> {
  const visible = async (folder: Entry): Promise<Entry[]> =>
    (await entriesOf(folder)).filter((entry) => !isClutter(entry))
  let entries = await visible((await opening(zip, () => openZip(zip, MAX_DOWNLOAD_ENTRIES))).root)
  if (entries.length === 1 && entries[0].kind === 'folder') entries = await visible(entries[0])
  const labFile = entries.find(({ name }) => name === LAB_FILE)
  if (!labFile) return undefined

  for (const entry of entries) if (entry.kind === 'folder') entries.push(...(await visible(entry)))
  const pathOf = ({ path }: Entry): string => path.slice(labFile.path.length - LAB_FILE.length)
  const wanted = entries.filter(
    (entry) => entry.kind === 'file' && isLabText(entry.name) && !isTeachersOnly(pathOf(entry)),
  )
  checkLabSize(
    zip.name,
    wanted.map(({ size }) => size),
  )
  const files: [string, string][] = []
  for (const entry of wanted) {
    const read = async (): Promise<string> =>
      decodeSource(await readEntry(entry, MAX_SOURCE_BYTES)).text
    files.push([pathOf(entry).normalize(), await opening(entry, read)])
  }
  return Object.fromEntries(files)
}

async function opening<Result>(entry: Entry, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    throw new Error(`Cannot open ${locationOf(entry)}: ${messageOf(error)}.`, { cause: error })
  }
}
