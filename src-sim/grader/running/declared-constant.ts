import { isCPath } from '../../source/source-names'
import { WORD_BYTES } from '../../isa/architecture'
import { buildProject } from '../../project/build'
import { MANIFEST_FILE } from '../../project/manifest'
import { filesInMemory, type FileTexts } from '../../source/files'
import { fileIn } from '../format/lab-folder'
import { projectFields } from '../format/project-fields'
import { Layout } from '../../processes/layout'

const PROBE = '__declared_constant'
const MOST_FILES_PROBED = 8

/**
 * The value of a macro or an enumerator in a kernel's C. Neither leaves a trace in the image, so
 * this asks the compiler: it builds the kernel again with a variable set to that name.
 */
export function declaredConstant(name: string, project: FileTexts): number | undefined {
  const kernel = projectFields(project).kernel as string[]
  for (const file of kernel.filter(isCPath).slice(0, MOST_FILES_PROBED)) {
    const text = fileIn(project, file)
    if (text === undefined) continue
    const probed = { ...project, [file]: `${text}\n\nint ${PROBE} = (${name});\n` }
    const { program } = buildProject(MANIFEST_FILE, filesInMemory(probed))
    const address = program && new Layout(program).addressOf(PROBE)
    if (!program || address === undefined) continue
    const word = new Uint8Array(WORD_BYTES)
    word.set(program.image.subarray(address, address + WORD_BYTES))
    return new DataView(word.buffer).getInt32(0, true)
  }
  return undefined
}
