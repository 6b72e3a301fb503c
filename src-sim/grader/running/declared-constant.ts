import { isCPath } from '../../source/source-names'
import { WORD_BYTES } from '../../isa/architecture'
import { buildProject } from '../../project/build'
import { MANIFEST_FILE } from '../../project/manifest'
import { filesInMemory, isBuiltInPath, type FileTexts } from '../../source/files'
import { libraryTexts } from '../../source/library'
import { fileIn } from '../format/lab-folder'
import { projectFields } from '../format/project-fields'
import { Layout } from '../../processes/layout'

const PROBE = '__declared_constant'
const MAX_FILES_PROBED = 8

/**
 * The value of a macro or an enumerator in a kernel's C. Neither leaves a trace in the image, so
 * this asks the compiler: it builds the kernel again with a variable set to that name.
 */
export function declaredConstant(name: string, project: FileTexts): number | undefined {
  const fields = projectFields(project)
  const kernel = fields.kernel as string[]
  const sources = kernel.filter(isCPath).flatMap((file) => {
    const text = fileIn(project, file) ?? fileIn(libraryTexts, file)
    return text === undefined ? [] : [{ file, text }]
  })
  // The others may still get it from a header.
  sources.sort((a, b) => Number(b.text.includes(name)) - Number(a.text.includes(name)))
  for (const { file, text } of sources.slice(0, MAX_FILES_PROBED)) {
    const copy = isBuiltInPath(file) ? `${PROBE}.c` : file
    const manifest = { ...fields, kernel: kernel.map((each) => (each === file ? copy : each)) }
    const probed = {
      ...project,
      [copy]: `${text}\n\nint ${PROBE} = (${name});\n`,
      [MANIFEST_FILE]: JSON.stringify(manifest),
    }
    const { program } = buildProject(MANIFEST_FILE, filesInMemory(probed))
    const address = program && new Layout(program).addressOf(PROBE)
    if (!program || address === undefined) continue
    const word = new Uint8Array(WORD_BYTES)
    word.set(program.image.subarray(address, address + WORD_BYTES))
    return new DataView(word.buffer).getInt32(0, true)
  }
  return undefined
}
