/** A project as the editor has it: perhaps broken, and with files that no build uses. */
import { readSource } from '../source/find-file'
import { chosenSettings } from '../project/machine-config'
import { placeUnits, type PlacedUnit } from '../project/place-units'
import { lonePlan, readPlan, type Plan } from '../project/plan'
import type { ProjectSources } from '../project/program'
import { kernelPlan, programPlan, type UnitPlan } from '../project/unit-plans'
import { hasErrors, type SourceLocation } from '../source/diagnostic'
import { filesInMemory, splitLines, type FileSource } from '../source/files'
import { withLibrary } from '../source/library'
import type { TextEdit } from './contract'

export class Workspace {
  readonly files: FileSource
  /** The kernel, then the programs. There are none while timeslice.json has errors. */
  readonly units: UnitPlan[] = []
  readonly plan: Plan | undefined
  private placed: PlacedUnit[] | undefined
  private readonly linesByFile = new Map<string, string[]>()

  constructor(readonly sources: ProjectSources) {
    const { entry, files } = sources
    this.files = withLibrary(filesInMemory(files))
    const plan = readPlan(entry, this.files)
    if (Array.isArray(plan)) return
    this.plan = plan
    const { manifest } = plan
    this.units = [
      kernelPlan(manifest, chosenSettings(manifest)),
      ...manifest.programs.map(programPlan),
    ]
  }

  /** Empty when there is no such file, or it cannot be read. */
  text(file: string): string {
    const found = readSource(file, this.files)
    return found && 'text' in found ? found.text : ''
  }

  lines(file: string): string[] {
    const lines = this.linesByFile.get(file) ?? splitLines(this.text(file))
    this.linesByFile.set(file, lines)
    return lines
  }

  /** The project as it would be after some edits, which must not overlap. */
  edited(edits: TextEdit[]): Workspace {
    const changed = new Map<string, string[]>()
    for (const { file, line, column, length, text } of lastFirst(edits)) {
      const lines = changed.get(file) ?? [...this.lines(file)]
      changed.set(file, lines)
      const old = lines[line - 1]
      lines[line - 1] = old.slice(0, column - 1) + text + old.slice(column - 1 + length)
    }
    const texts = [...changed].map(([file, lines]) => [file, lines.join('\n')])
    const { entry, files } = this.sources
    return new Workspace({ entry, files: { ...files, ...Object.fromEntries(texts) } })
  }

  /**
   * The first unit that lists the file, or else the first that `includes` it. A file that no unit
   * uses is read as one more file of the kernel.
   */
  unitOf(file: string, includes: (unit: UnitPlan) => boolean): UnitPlan {
    const unit =
      this.units.find(({ sources }) => sources.includes(file)) ?? this.units.find(includes)
    const kernel = this.units.at(0) ?? kernelPlan(lonePlan(file).manifest, {})
    return unit ?? { ...kernel, sources: [...new Set([...kernel.sources, file])] }
  }

  /** Undefined while the unit has errors, because its addresses are then not to be trusted. */
  linked({ name }: UnitPlan): PlacedUnit | undefined {
    const { plan } = this
    this.placed ??= plan ? placeUnits(plan, chosenSettings(plan.manifest), this.files) : []
    return this.placed.find((unit) => unit.name === name && !hasErrors(unit.diagnostics))
  }

  /** Where timeslice.json gives one of a unit's `defines`. */
  placeOfDefine(unit: UnitPlan, name: string): SourceLocation | undefined {
    if (!this.plan || this.plan.lone) return undefined
    const { manifest, locate } = this.plan
    const index = manifest.programs.findIndex((program) => program.name === unit.name)
    if (!Object.hasOwn((manifest.programs[index] ?? manifest).defines, name)) return undefined
    return locate(index < 0 ? ['defines', name] : ['programs', index, 'defines', name])
  }
}

function lastFirst(edits: TextEdit[]): TextEdit[] {
  return [...edits].sort((a, b) => b.column - a.column)
}
