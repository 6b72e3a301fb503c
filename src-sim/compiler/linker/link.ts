/** Joins a unit's C files: finds the definition of every name, and leaves out what is not needed. */
import type { SourceLocation } from '../../source/diagnostic'
import { didYouMean } from '../../source/suggestion'
import type { CompileRequest } from '../contract'
import { headerAdvice } from '../library-headers'
import { placeText, type Problems } from '../problems'
import type { FormatOption, Global, TranslationUnit } from '../tree'
import { compatible, mayBeCalledUndeclared } from '../types/compatibility'
import { typeText } from '../types/type-text'
import { libraryDefinition, libraryNames } from './library'

export interface LinkedFile extends Pick<TranslationUnit, 'file' | 'assembly'> {
  definitions: Global[]
}

export interface Linked {
  /** The unit's own files, and then those of the library that it uses. */
  files: LinkedFile[]
  /** The definitions that every file can name. */
  externals: ReadonlyMap<string, Global>
}

const WORD = /[A-Za-z_$][\w$]*/g
const LABEL = /([A-Za-z_$][\w$]*)\s*[:=]/g

export function link(
  request: CompileRequest,
  units: TranslationUnit[],
  problems: Problems,
): Linked {
  return new Linker(request, units, problems).link()
}

function isDefinition({ state }: Global): boolean {
  return state !== 'declared'
}

function inlineAssembly({ assembly, globals }: TranslationUnit): string {
  const inFunctions = globals.flatMap(({ definition }) => definition?.assembly ?? [])
  return [...assembly.map(({ text }) => text), ...inFunctions].join('\n').replace(/\/\/.*/g, '')
}

class Linker {
  private readonly externals = new Map<string, Global>()
  private readonly needed = new Set<Global>()
  private readonly library = new Set<TranslationUnit>()
  private readonly missing = new Set<string>()
  private readonly inAssembly: Set<string>
  private readonly formatOptions: FormatOption[]

  constructor(
    private readonly request: CompileRequest,
    private readonly units: TranslationUnit[],
    private readonly problems: Problems,
  ) {
    const labels = units.flatMap((unit) =>
      Array.from(inlineAssembly(unit).matchAll(LABEL), ([, name]) => name),
    )
    this.inAssembly = new Set([...request.definedElsewhere, ...labels])
    this.formatOptions = units.flatMap((unit) => unit.formatOptions)
  }

  link(): Linked {
    const { units, externals, needed } = this
    const globals = units.flatMap((unit) => unit.globals)
    for (const global of globals)
      if (global.linkage === 'external' && isDefinition(global)) this.offer(global)
    for (const global of globals) if (global.linkage === 'external') this.checkAgreement(global)
    const main = externals.get('main')
    if (main && main.type.kind !== 'function')
      this.problems.error(main.at, "'main' must be a function.")

    for (const global of globals) {
      const isChosen = global.linkage === 'internal' || externals.get(global.name) === global
      const onlyIfUsed = global.inline || global.origin === 'literal' || global.owner
      if (isDefinition(global) && isChosen && !onlyIfUsed) needed.add(global)
    }
    const mentioned = units.flatMap((unit) => inlineAssembly(unit).match(WORD) ?? [])
    for (const name of [...this.request.neededElsewhere, ...mentioned]) {
      const definition = this.external(name)
      if (definition) needed.add(definition)
    }
    // The loop also reaches what it adds.
    for (const { uses } of needed) for (const [used, at] of uses) this.need(used, at)

    const files = [...units, ...this.library].map(({ file, assembly, globals }) => ({
      file,
      assembly,
      definitions: globals.filter((global) => needed.has(global)),
    }))
    return { files, externals }
  }

  /** `int x;` in several files is one variable, and an inline function may be repeated. */
  private offer(global: Global): void {
    const { name, at } = global
    const rival = this.externals.get(name)
    const givesWay = ({ state, inline }: Global): boolean =>
      state === 'tentative' || inline === true
    if (this.inAssembly.has(name)) {
      if (givesWay(global)) return
      this.problems.error(
        at,
        `'${name}' is also defined in assembly. To use that one, only declare it here.`,
      )
    } else if (!rival || (givesWay(rival) && !givesWay(global))) this.externals.set(name, global)
    else if (!givesWay(global)) {
      const advice =
        rival.at.file === at.file
          ? "In a header, mark it 'static' or only declare it."
          : "To keep both, mark one 'static'."
      this.problems.error(
        at,
        `'${name}' is already defined, at ${rival.at.file}:${rival.at.line}. ${advice}`,
      )
    }
  }

  private checkAgreement(global: Global): void {
    const { name, type, at, origin } = global
    const definition = this.externals.get(name)
    if (!definition || origin === 'implicit' || compatible(type, definition.type, true)) return
    const [here, there] = [typeText(type, name), typeText(definition.type, name)]
    const message = `This declares '${here}', but ${placeText(definition.at, at)} defines '${there}'.`
    if (isDefinition(global)) this.problems.error(at, message)
    else this.problems.warning(at, message)
  }

  private external(name: string): Global | undefined {
    if (this.externals.has(name) || this.inAssembly.has(name)) return this.externals.get(name)
    const [definition, unit] = libraryDefinition(name, this.request.mode, this.formatOptions) ?? []
    if (!definition || !unit) return undefined
    this.library.add(unit)
    this.externals.set(name, definition)
    return definition
  }

  private need(used: Global, at: SourceLocation): void {
    const { name, linkage } = used
    const definition = linkage === 'external' ? this.external(name) : isDefinition(used) && used
    if (definition) {
      this.needed.add(definition)
      if (used.origin === 'implicit') this.checkUndeclaredCall(definition, used.at)
    } else if (
      !this.inAssembly.has(name) &&
      !this.missing.has(name) &&
      this.units.every((unit) => unit.complete)
    ) {
      this.missing.add(name)
      this.problems.error(at, this.whyMissing(used))
    }
  }

  private checkUndeclaredCall({ name, type }: Global, at: SourceLocation): void {
    if (type.kind !== 'function' || type.returns.kind === 'record' || mayBeCalledUndeclared(type))
      return
    const message = `'${typeText(type, name)}' must be declared before it is called.`
    this.problems.error(at, message + headerAdvice(name))
  }

  private whyMissing({ name, origin, linkage }: Global): string {
    const { mode } = this.request
    if (linkage === 'internal') return `'${name}' is static, but this file does not define it.`
    if (mode === 'kernel' && libraryDefinition(name, 'user')) {
      return `'${name}' asks the kernel for a service, so only a user program can call it.`
    }
    const all = this.units
      .flatMap((unit) => unit.globals)
      .filter((each) => isDefinition(each) && !each.owner && each.origin !== 'literal')
    const hidden = all.find((each) => each.name === name)
    if (hidden) return `'${name}' is static in ${hidden.at.file}, so no other file can use it.`
    const advice = didYouMean(name, [
      ...all.map((each) => each.name),
      ...this.inAssembly,
      ...libraryNames(),
    ])
    const owner = mode === 'kernel' ? 'the kernel' : 'this program'
    if (origin === 'implicit') return `There is no function called '${name}'.${advice}`
    return `'${name}' is declared, but no file of ${owner} defines it.${advice}`
  }
}
