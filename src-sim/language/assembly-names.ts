/** The labels, symbols and macros that a unit's assembly defines, read without assembling it. */
import { findInclude } from '../source/includes'
import { isAssemblyPath } from '../source/source-names'
import { BETA_PATH } from '../assembler/library-names'
import { MAX_INCLUDE_DEPTH } from '../assembler/limits'
import { signatureOf } from '../assembler/macros'
import { parseFile } from '../assembler/parser'
import { KERNEL_SEGMENT } from '../assembler/symbols'
import type { Macro, ParsedFile, Statement } from '../assembler/syntax'
import type { Inclusion } from '../compiler/preprocessor/token'
import { instructionNamed } from '../isa/instructions'
import type { UnitPlan } from '../project/unit-plans'
import type { SourceLocation } from '../source/diagnostic'
import { isBuiltInPath } from '../source/files'
import { commentOn } from './comments'
import type { Named, Position } from './contract'
import type { Workspace } from './workspace'

export const REGISTER = /^(?:[Rr](?:[12]?\d|3[01])|[BLSX]P|[blsx]p)$/

export interface AssemblyName extends Named {
  at: SourceLocation
  segment: string
  /** For a macro's parameter or one of its own labels, the macro. */
  within?: Macro
}

export function parsed(workspace: Workspace, file: string): ParsedFile {
  const chosen = isBuiltInPath(file) ? 'modern' : workspace.plan?.manifest.dialect.comments
  return parseFile(file, workspace.text(file), chosen === 'auto' ? undefined : chosen)
}

/** The unit that assembles a file, or that includes it. */
export function unitOfAssembly(workspace: Workspace, file: string): UnitPlan {
  return workspace.unitOf(file, (unit) => new AssemblyNames(workspace, unit).has(file))
}

export class AssemblyNames {
  /** In the order of assembly. */
  readonly all: AssemblyName[] = []
  readonly includes: Inclusion[] = []
  /** The segment in force where each file starts. */
  private readonly opened = new Map<string, string>()
  private segment = KERNEL_SEGMENT

  constructor(
    private readonly workspace: Workspace,
    unit: UnitPlan,
  ) {
    // Even where it is not included yet, its names are the ones that a student is reaching for.
    for (const file of [BETA_PATH, ...unit.sources.filter(isAssemblyPath)]) this.read(file, 0)
  }

  has(file: string): boolean {
    return this.opened.has(file)
  }

  get files(): string[] {
    return [...this.opened.keys()]
  }

  /** What can be named at a position: the innermost and the latest first, without those hidden. */
  visibleAt({ file, line }: Position, among = this.all): AssemblyName[] {
    const starts = this.all.filter(
      ({ kind, at }) => kind === 'segment' && at.file === file && at.line <= line,
    )
    const segment = starts.at(-1)?.name ?? this.opened.get(file)
    const encloses = ({ at, endLine }: Macro): boolean =>
      at.file === file && at.line <= line && line <= endLine
    const globals = among.filter(({ within }) => !within)
    const byNearness = [
      ...globals.filter((each) => each.segment === KERNEL_SEGMENT || each.parameters),
      ...globals.filter((each) => each.segment === segment && !each.parameters),
      ...among.filter(({ within }) => within && encloses(within)),
    ]
    const visible = new Map<string, AssemblyName>()
    for (const each of byNearness.reverse()) {
      const key = `${each.name} ${each.parameters?.length}`
      if (!visible.has(key)) visible.set(key, each)
    }
    return [...visible.values()]
  }

  private read(file: string, depth: number): void {
    if (this.opened.has(file) || depth > MAX_INCLUDE_DEPTH) return
    this.opened.set(file, this.segment)
    const { statements, style } = parsed(this.workspace, file)
    for (const statement of statements) {
      if (statement.kind === 'include') {
        const found = findInclude(
          { name: statement.path, form: 'assembly' },
          file,
          this.workspace.files,
        )
        if ('problem' in found) continue
        this.includes.push({ location: statement.at, path: found.path })
        this.read(found.path, depth + 1)
      } else this.note(statement, style === 'classic')
    }
  }

  private note(statement: Statement, classic: boolean, within?: Macro): void {
    const { at } = statement
    const lines = this.workspace.lines(at.file)
    const add = (named: Omit<Named, 'language'>, inside = within): void => {
      const about = inside ? undefined : commentOn(lines, at.line, classic)
      this.all.push({
        ...named,
        language: 'uasm',
        about,
        at,
        segment: this.segment,
        within: inside,
      })
    }
    if (statement.kind === 'label') {
      add({ name: statement.name, kind: 'label', signature: `${statement.name}:` })
    } else if (statement.kind === 'assign') {
      const { name } = statement
      const written = lines[at.line - 1].slice(at.column - 1, at.column + 200)
      const signature = written
        .split(classic ? /\/[/*]|\|/ : /\/[/*]/)[0]
        .replace(/(?<=\S)\s+[\w$.@]+\s*=.*/, '')
      add({
        name,
        kind: REGISTER.test(name) ? 'register' : 'constant',
        signature: signature.replace(/\s+/g, ' ').trim(),
      })
    } else if (statement.kind === 'segment') {
      this.segment = statement.name
      add({ name: statement.name, kind: 'segment', signature: `.segment ${statement.name}` })
    } else if (statement.kind === 'macro' && !within) {
      const { name, parameters } = statement
      const kind = instructionNamed(name) ? 'instruction' : 'macro'
      add({ name, kind, signature: signatureOf(statement), parameters })
      for (const parameter of parameters) {
        add(
          {
            name: parameter,
            kind: 'variable',
            signature: `${parameter} // of ${signatureOf(statement)}`,
          },
          statement,
        )
      }
      for (const inner of statement.body) this.note(inner, classic, statement)
    }
  }
}
