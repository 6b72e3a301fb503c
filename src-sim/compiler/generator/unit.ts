/** The generated files of a unit: code for each C file, and then all of the writable data. */
import { WORD_BYTES } from '../../isa/architecture'
import { GENERATED_PREFIX, LIBRARY_PREFIX } from '../../source/files'
import { grouped } from '../../source/format'
import type { CompiledUnit, CompileRequest, GeneratedFile } from '../contract'
import { MAX_INSTRUCTIONS } from '../limits'
import type { Labels } from '../linker/labels'
import type { LinkedFile } from '../linker/link'
import type { Problems } from '../problems'
import type { Global } from '../tree'
import { slotBytes } from '../types/layout'
import { generateData } from './data'
import { generateFunction } from './functions'
import { comment, FileWriter, statement, verbatim } from './listing'
import { UnitContext, type Reach } from './unit-context'

type Generated = Pick<CompiledUnit, 'code' | 'data' | 'debug'>

/** How much code can do with each reach. A branch reaches 128 KiB, less room for assembly files. */
const MAX_CODE_BYTES: Record<Reach, number> = {
  near: 32 << 10,
  far: 96 << 10,
  distant: MAX_INSTRUCTIONS * WORD_BYTES,
}
/** Anything larger goes last, so that the other variables stay within reach of a literal. */
const LARGE_OBJECT_BYTES = 1024

export function generateUnit(
  request: CompileRequest,
  files: LinkedFile[],
  labels: Labels,
  problems: Problems,
): Generated {
  let reach: Reach = request.addressing
  for (;;) {
    const unit = new UnitContext(reach, labels, request)
    const generated = generateWithin(unit, `${GENERATED_PREFIX}${request.unit}/`, files)
    if ('code' in generated) return generated
    if (reach === 'distant') {
      problems.abandon(
        generated.last.at,
        `The program is too large: in '${generated.last.name}' it passes the limit of ` +
          `${grouped(MAX_INSTRUCTIONS)} instructions.`,
      )
    }
    reach = reach === 'near' && generated.likelyBytes <= MAX_CODE_BYTES.far ? 'far' : 'distant'
  }
}

/** Gives up as soon as the code outgrows the unit's reach, with a guess at its full size. */
function generateWithin(
  unit: UnitContext,
  folder: string,
  files: LinkedFile[],
): Generated | { likelyBytes: number; last: Global } {
  const all = files.flatMap(({ definitions }) => definitions)
  const code: GeneratedFile[] = []
  const functions: Generated['debug']['functions'] = []
  let bytes = 0
  for (const { file, definitions, assembly } of files) {
    const writer = new FileWriter(`${folder}${file.replace(LIBRARY_PREFIX, 'library/')}.uasm`, file)
    writer.write([comment(`Compiled from ${file}.`), statement('.align')])
    for (const { text, lines } of assembly) {
      writer.write(verbatim(`${text}\n.align`, { file: lines.file, line: lines.line }))
    }
    for (const global of definitions) {
      if (!global.definition) continue
      // A function that outgrows `near` is still measured, to see whether `far` would do.
      const maxWords =
        (MAX_CODE_BYTES[unit.reach === 'near' ? 'far' : unit.reach] - bytes) / WORD_BYTES
      const generated = generateFunction(unit, global, global.definition, maxWords)
      bytes += (generated?.words ?? Infinity) * WORD_BYTES
      if (!generated || bytes > MAX_CODE_BYTES[unit.reach]) {
        const total = all.filter(({ definition }) => definition).length
        return { likelyBytes: (bytes * total) / (functions.length + 1), last: global }
      }
      writer.write(generated.lines)
      functions.push(generated.debug)
    }
    for (const string of definitions.filter(staysWithCode)) writer.write(generateData(unit, string))
    code.push(writer.finish())
  }

  const variables = all.filter((global) => !global.definition && !staysWithCode(global))
  const globals = variables
    .filter(({ origin, owner }) => origin !== 'literal' && !owner)
    .map((global) => unit.describe(global, unit.storageOf(global)))
  const data = variables.length > 0 ? [dataFile(unit, folder, variables)] : []
  return { code, data, debug: { types: unit.types.table(), globals, functions } }
}

function dataFile(unit: UnitContext, folder: string, variables: Global[]): GeneratedFile {
  const writer = new FileWriter(`${folder}data.uasm`)
  writer.write([comment('The variables of all the C files.'), statement('.align')])
  for (const global of [...variables].sort((a, b) => excessOf(a) - excessOf(b))) {
    writer.write(generateData(unit, global))
  }
  return writer.finish()
}

function staysWithCode(global: Global): boolean {
  return global.units !== undefined && excessOf(global) === 0
}

function excessOf({ type }: Global): number {
  return Math.max(0, slotBytes(type) - LARGE_OBJECT_BYTES)
}
