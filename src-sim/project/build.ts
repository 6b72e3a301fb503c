/** Sources and timeslice.json to a program that a machine can load. */
import { MAX_MEMORY_BYTES } from '../isa/architecture'
import { hasErrors, type Diagnostic } from '../source/diagnostic'
import { confined, type FileSource, type FileTexts } from '../source/files'
import { grouped, messageOf } from '../source/format'
import { withLibrary } from '../source/library'
import { isJsonPath } from '../source/source-names'
import { undeclaredName } from './check-declaration'
import { declarationSchema } from './kernel-declaration'
import { loadUnits, type LoadableUnit } from './load-units'
import { chosenSettings, machineConfig, memoryToHold } from './machine-config'
import { placeUnits } from './place-units'
import { errorAt, readPlan, startOf, type Plan } from './plan'
import type { BuildOptions, BuildResult, MachineConfig } from './program'
import { RecordingFiles } from './recording-files'
import { withinProjectLimit } from './size-limit'
import { guessLayout } from './vector-layout'

/**
 * `entry` is `timeslice.json` or a lone source file. Units whose files have not changed since a
 * recent build are reused, so the debug information may be shared and must not be changed.
 */
export function buildProject(
  entry: string,
  files: FileSource,
  options: BuildOptions = {},
): BuildResult {
  try {
    // Only a lone file may include from the folders above it.
    const reachable = isJsonPath(entry) ? confined(files, options.includeFolders) : files
    return build(entry, new RecordingFiles(withLibrary(withinProjectLimit(reachable))), options)
  } catch (error) {
    return { diagnostics: [errorAt(startOf(entry), `The build failed: ${messageOf(error)}`)] }
  }
}

function build(entry: string, files: RecordingFiles, options: BuildOptions): BuildResult {
  const plan = readPlan(entry, files)
  if (Array.isArray(plan)) return { diagnostics: plan }
  const { manifest } = plan
  const chosen = chosenSettings(manifest, options.config)

  const placed = placeUnits(plan, chosen, files, options)
  // Programs that share a file would each report its mistakes.
  const all = [...placed.flatMap((unit) => unit.diagnostics), ...emptyFiles(plan, files)]
  const diagnostics = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()]
  const fail = (diagnostic: Diagnostic): BuildResult => ({
    diagnostics: [diagnostic, ...diagnostics],
  })
  if (hasErrors(diagnostics)) return { diagnostics }
  const units = placed.filter((unit): unit is LoadableUnit => unit.assembled !== undefined)

  const { assembly } = units[0].assembled
  const assemblies = units.map(({ assembled }) => assembled.assembly)
  const config = machineConfig(manifest, chosen, assemblies, memoryNeeded(units))
  const problem = layoutProblem(plan, units, config)
  if (problem) return fail(problem)

  const loaded = loadUnits(units, manifest.programs)
  if (!assembly.layoutIsChosen) {
    const { layout, warning } = guessLayout(loaded, config, plan.lone)
    config.layout = layout
    if (warning) diagnostics.push(warning)
  }
  const { image, protectedRanges, debug } = loaded
  const declared = declarationSchema.parse(manifest)
  const unknown = undeclaredName(declared, debug.units[0], plan.locate)
  if (unknown) return fail(unknown)

  const program = {
    name: manifest.name,
    entry,
    image,
    config,
    protectedRanges,
    ...(assembly.checkoff && { checkoff: assembly.checkoff }),
    declared,
    debug: { ...debug, sources: sourcesOf(files, units) },
  }
  return { diagnostics, program }
}

/** Only a warning, because a file that has just been added to a project starts so. */
function emptyFiles({ manifest }: Plan, files: FileSource): Diagnostic[] {
  return [...manifest.kernel, ...manifest.programs.flatMap(({ sources }) => sources)]
    .filter((file) => files.read(file)?.trim() === '')
    .map((file) => ({ ...startOf(file), severity: 'warning', message: `${file} is empty.` }))
}

/** A unit that ends with no stack of its own may use what follows it as one. */
function memoryNeeded(units: LoadableUnit[]): number {
  const roomAfter = 64 << 10
  const needs = units.map(({ range, assembled: { layout } }) =>
    layout.stackStart < layout.end ? range.end : range.end + roomAfter,
  )
  return memoryToHold(Math.max(...needs))
}

function layoutProblem(
  { locate, lone }: Plan,
  units: LoadableUnit[],
  config: MachineConfig,
): Diagnostic | undefined {
  const end = Math.max(...units.map(({ range }) => range.end))
  if (end === 0) {
    return errorAt(locate(['kernel']), 'The program is empty: it has no instructions and no data.')
  }
  if (end > config.memoryBytes) {
    const limit =
      end > MAX_MEMORY_BYTES
        ? 'a Beta can have 64 MiB'
        : `the machine has ${grouped(config.memoryBytes)}`
    const message = `The program needs ${grouped(end)} bytes of memory, but ${limit}.`
    return errorAt(locate(['machine', 'memoryBytes']), message)
  }
  const segmented = units.find(({ assembled }) => assembled.assembly.segments.length > 1)
  // The first generated file holds only definitions.
  if (segmented && !lone && (units.length > 1 || segmented.assembled.generated.length > 1)) {
    const message = `${segmented.name} uses .segment, which cannot be mixed with C or with "programs".`
    return errorAt(locate(['kernel']), message)
  }
  return undefined
}

function sourcesOf(files: RecordingFiles, units: LoadableUnit[]): FileTexts {
  const read = [...files.texts].filter((pair): pair is [string, string] => pair[1] !== undefined)
  const generated = units.flatMap(({ assembled }) => assembled.generated)
  return Object.fromEntries([...read, ...generated.map(({ path, text }) => [path, text])])
}
