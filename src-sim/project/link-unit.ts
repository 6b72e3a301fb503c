/** Makes one unit, the kernel or a user program, from its C and its assembly. */
import { assemble } from '../assembler/assemble'
import type { Assembly, AssemblyRequest, FarAddress } from '../assembler/contract'
import { BETA_PATH } from '../assembler/library-names'
import { compileUnit } from '../compiler/compile-unit'
import type { CompiledUnit, CompileRequest } from '../compiler/contract'
import { hasErrors, type Diagnostic, type SourceLocation } from '../source/diagnostic'
import { baseName, GENERATED_PREFIX, type FileSource } from '../source/files'
import { isCPath, looseName } from '../source/source-names'
import { sum } from '../source/sum'
import { FileCache } from './file-cache'
import {
  definitionsFile,
  kernelStartFile,
  PROGRAM_TABLE,
  programStartFile,
  programTableFile,
  type ProgramEntry,
  type SourceText,
} from './linker-files'
import { errorAt, startOf } from './plan'
import type { MachineConfig } from './program'
import { SourceMap } from './source-map'
import {
  LAYOUT_SYMBOLS,
  layoutSymbols,
  unitLayout,
  type Room,
  type UnitLayout,
} from './unit-layout'
import { macrosOf, symbolsAmong, type UnitPlan } from './unit-plans'

/** What a branch reaches, less room for the linker's own files. */
const SURE_BRANCH_BYTES = 120 << 10
const CACHED_CHARACTERS = 4 << 20

/** A kernel's C compiles alike beside any programs of the same number, as in most runs of a lab. */
const compiledUnits = new FileCache<CompiledUnit>(CACHED_CHARACTERS, ({ code, data }) =>
  sum([...code, ...data].map(({ text }) => text.length)),
)

/** Plain JSON, so that it can be a cache's key. */
export interface UnitRequest
  extends UnitPlan, Pick<AssemblyRequest, 'comments' | 'branches' | 'layout' | 'includeFolders'> {
  /** Those of the build's options. */
  macros: Record<string, string>
  origin: number
  /** A lone assembly file is assembled as BSim would, with nothing added. */
  bare: boolean
  vectors: MachineConfig['vectors']
  /** For the kernel, the programs of its table. */
  programs: ProgramEntry[]
  room: Room
}

export interface LinkedUnit {
  diagnostics: Diagnostic[]
  /** Absent when the C has errors. Its results are whole only when there are none at all. */
  assembled?: AssembledUnit
}

export interface AssembledUnit {
  assembly: Assembly
  map: SourceMap
  layout: UnitLayout
  /** What the compiler and the linker wrote. */
  generated: SourceText[]
}

export function linkUnit(request: UnitRequest, files: FileSource): LinkedUnit {
  return new UnitLinker(request, files).link()
}

class UnitLinker {
  private readonly cSources: string[]
  private readonly prelude: SourceText[]
  private readonly handWritten: SourceText[]
  private readonly beta: SourceText
  private handWrittenBytes = 0

  constructor(
    private readonly request: UnitRequest,
    private readonly files: FileSource,
  ) {
    const read = (path: string): SourceText => ({ path, text: files.read(path) ?? '' })
    const { name, sources, defines, vectors, bare } = request
    this.cSources = sources.filter(isCPath)
    this.handWritten = sources.filter((path) => !isCPath(path)).map(read)
    this.beta = read(BETA_PATH)
    const given = symbolsAmong(request.macros)
    if (!bare) this.prelude = [this.beta, definitionsFile(name, { ...defines, ...given }, vectors)]
    else this.prelude = Object.keys(given).length > 0 ? [definitionsFile(name, given)] : []
  }

  link(): LinkedUnit {
    const { request } = this
    if (request.bare)
      return this.finish(this.assemble([...this.prelude, ...this.handWritten], false), undefined)

    // Assembled alone, the assembly files tell which names they give to C and need from it.
    const alone = this.assemble([...this.prelude, ...this.handWritten], false).assembly
    this.handWrittenBytes = alone.bytes.length
    const defined = alone.segments[0].symbols.filter(({ at }) => at && this.isOwn(at))
    const names = new Set(defined.map((symbol) => symbol.name))
    const linkerNames = [...LAYOUT_SYMBOLS, ...(request.programs.length > 0 ? [PROGRAM_TABLE] : [])]
    const needed = [...alone.undefinedNames].filter((name) => !linkerNames.includes(name))
    if (this.cSources.length === 0 && needed.length === 0) {
      return this.finish(this.layOut(undefined, names.has('main')), undefined)
    }

    const values = defined.filter(({ kind }) => kind === 'constant')
    const elsewhere = {
      definedElsewhere: new Set([...names, ...linkerNames]),
      valuesElsewhere: new Set([...values.map((symbol) => symbol.name), ...LAYOUT_SYMBOLS]),
      neededElsewhere: new Set(needed),
    }
    let compiled = this.compile('near', elsewhere)
    if (hasErrors(compiled.diagnostics)) {
      // Whether a name is undefined cannot be known until the C compiles.
      const sure = alone.diagnostics.filter(({ message }) => !/^'.*' is not defined/.test(message))
      return { diagnostics: [...sure, ...compiled.diagnostics] }
    }
    const hasMain = names.has('main') || compiled.defined.has('main')
    if (!hasMain && this.handWritten.length === 0) {
      const message = 'There is no function main(), which is where a C program starts.'
      return { diagnostics: [errorAt(startOf(this.cSources[0]), message), ...compiled.diagnostics] }
    }
    let laidOut = this.layOut(compiled, hasMain)
    if (laidOut.assembly.farAddresses.some(({ at }) => isGenerated(at))) {
      compiled = this.compile('far', elsewhere)
      laidOut = this.layOut(compiled, hasMain)
    }
    if (laidOut.assembly.farAddresses.some(({ at }) => !isGenerated(at))) {
      const dataFirst = this.layOut(compiled, hasMain, true)
      if (dataFirst.assembly.farAddresses.every(({ at }) => isGenerated(at))) {
        compiled = this.compile('far', elsewhere)
        laidOut = this.layOut(compiled, hasMain, true)
      }
    }
    return this.finish(laidOut, compiled)
  }

  private isOwn({ file }: SourceLocation): boolean {
    return this.prelude.every(({ path }) => path !== file) && looseName(baseName(file)) !== 'beta'
  }

  private compile(
    addressing: CompileRequest['addressing'],
    elsewhere: Pick<CompileRequest, 'definedElsewhere' | 'valuesElsewhere' | 'neededElsewhere'>,
  ): CompiledUnit {
    const { name: unit, mode, macros, includeFolders } = this.request
    const defines = { ...macrosOf(this.request), ...macros }
    const request = { unit, sources: this.cSources, mode, defines, includeFolders, addressing }
    const key = JSON.stringify([request, Object.values(elsewhere).map((names) => [...names])])
    return compiledUnits.get(key, this.files, (files) =>
      compileUnit({ ...request, ...elsewhere, files }),
    )
  }

  private layOut(compiled: CompiledUnit | undefined, hasMain: boolean, dataFirst = false): LaidOut {
    const { name, mode, programs, sources } = this.request
    const startsInStub = hasMain && (mode === 'user' || isCPath(sources[0]))
    const table = programs.length > 0 ? [programTableFile(name, programs)] : []
    const { code = [], data = [] } = compiled ?? {}
    const generated = [...table, ...(dataFirst ? [...data, ...code] : [...code, ...data])]
    // No byte of compiled code takes less than a character to write.
    const mostBytes = code.reduce((sum, { text }) => sum + text.length, this.handWrittenBytes)
    const distance = dataFirst || mostBytes > SURE_BRANCH_BYTES ? 'far' : 'near'
    const stub = (mode === 'user' ? programStartFile : kernelStartFile)(name, distance)
    return this.assemble(
      [
        ...this.prelude,
        ...(startsInStub ? [stub] : []),
        ...this.handWritten,
        // The assembly files may have changed the macros that generated code relies on.
        ...(generated.length > 0 && this.handWritten.length > 0 ? [this.beta] : []),
        ...generated,
      ],
      startsInStub,
    )
  }

  private assemble(sources: SourceText[], startsInStub: boolean): LaidOut {
    const { origin, comments, branches, layout, bare, mode, room } = this.request
    const usesHeap = sources.some(({ text }) => text.includes('__heap_start'))
    const needs = { heap: usesHeap, stack: startsInStub || mode === 'user' }
    const assembly = assemble({
      sources,
      files: this.files,
      includeFolders: this.request.includeFolders,
      origin,
      comments,
      branches,
      layout,
      symbolsAfter: bare ? undefined : (end) => layoutSymbols(unitLayout(end, room, needs)),
    })
    const generated = sources.filter(({ path }) => path.startsWith(GENERATED_PREFIX))
    return { assembly, generated, layout: unitLayout(origin + assembly.bytes.length, room, needs) }
  }

  private finish(laidOut: LaidOut, compiled: CompiledUnit | undefined): LinkedUnit {
    const { assembly } = laidOut
    const map = new SourceMap(assembly, compiled)
    const fallback = startOf(this.request.sources[0])
    const diagnostics = [
      ...assembly.diagnostics.filter((each) => each.severity === 'error' || !isGenerated(each)),
      ...assembly.farAddresses.filter(({ at }) => !isGenerated(at)).map((far) => this.tooFar(far)),
    ].map((diagnostic) => map.relocate(diagnostic, fallback))
    const distinct = new Map(diagnostics.map((each) => [JSON.stringify(each), each]))
    return {
      diagnostics: [...distinct.values(), ...(compiled?.diagnostics ?? [])],
      assembled: { ...laidOut, map },
    }
  }

  /** BSim lets this pass, so in a lone assembly file it is only a warning. */
  private tooFar({ label, at }: FarAddress): Diagnostic {
    const message =
      `The address of '${label}' does not fit in a 16-bit literal, which reaches 0x7FFF. ` +
      `Keep it in a word nearby, with LONG(${label}), and fetch that with LDR.`
    return { ...at, severity: this.request.bare ? 'warning' : 'error', message }
  }
}

type LaidOut = Omit<AssembledUnit, 'map'>

function isGenerated({ file }: SourceLocation): boolean {
  return file.startsWith(GENERATED_PREFIX)
}
