/** The macros in force, and a record of every definition and use for the editor. */
import { lex, type RawToken } from './lexer'
import { parseMacro, sameMacro, type Macro } from './macro'
import { locationOf, type Report } from './report'
import type { MacroDefinition, MacroUse } from './token'

/** `head` is a name, which may have parameters after it. May throw a DirectiveError. */
export function predefinedMacro(head: string, replacement: string): Macro {
  const line = lex(head, `${head} ${replacement}`)
  const macro = parseMacro(line[0], line.slice(0, -1))
  return { ...macro, definition: { ...macro.definition, location: undefined } }
}

export class MacroTable {
  readonly definitions: MacroDefinition[] = []
  readonly uses: MacroUse[] = []
  private readonly macros = new Map<string, Macro>()
  private readonly pushed = new Map<string, (Macro | undefined)[]>()

  constructor(private readonly report: Report) {}

  get(name: string): Macro | undefined {
    return this.macros.get(name)
  }

  define(macro: Macro): void {
    const { name, location } = macro.definition
    const earlier = this.macros.get(name)
    if (earlier && location && !sameMacro(earlier, macro)) {
      const place = earlier.definition.location
      const where = place ? `at ${place.file}:${place.line}` : 'by the build'
      this.report.warn(location, `The macro '${name}' was defined differently ${where}.`)
    }
    this.macros.set(name, macro)
    this.definitions.push(macro.definition)
  }

  undefine(name: string): void {
    this.macros.delete(name)
  }

  isDefined(name: RawToken): boolean {
    this.noteUse(name)
    return this.macros.has(name.text)
  }

  noteUse(name: RawToken): void {
    const definition = name.macro === undefined && this.macros.get(name.text)?.definition
    if (definition) this.uses.push({ location: locationOf(name), definition })
  }

  /** `#pragma push_macro` */
  push(name: string): void {
    const saved = this.pushed.get(name) ?? []
    saved.push(this.macros.get(name))
    this.pushed.set(name, saved)
  }

  /** `#pragma pop_macro` */
  pop(name: string): void {
    const saved = this.pushed.get(name)
    if (!saved?.length) return
    const macro = saved.pop()
    if (macro) this.macros.set(name, macro)
    else this.macros.delete(name)
  }
}
