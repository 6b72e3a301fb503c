/** What names mean at the parser's place. */
import type { SourceLocation } from '../../source/diagnostic'
import type { Global, Target } from '../tree'
import type { Field, Local, Type } from '../types/types'

interface Named {
  name: string
  type: Type
  at: SourceLocation
}

export type Typedef = Named & { kind: 'typedef' }
export type Enumerator = Named & { kind: 'enumerator'; value: number }
export type Tag = Named & { kind: 'tag'; keyword: string }
export type Label = Target & {
  kind: 'label'
  at: SourceLocation
  defined: boolean
  arrays?: ArrayInScope
}
/** The names that share one name space. */
export type Ordinary = Global | Local | Typedef | Enumerator
export type Entity = Ordinary | Tag | Field | Label

/** The newest variable-length array in scope, which leads to the older ones. */
export interface ArrayInScope {
  variable: Local
  older: ArrayInScope | undefined
}

export interface Scope {
  arrays: ArrayInScope | undefined
  names: Map<string, Ordinary>
  tags: Map<string, Tag>
  /** What it gives room to, or can show in a debugger. */
  variables: (Local | Global)[]
  lines: { startLine: number; endLine: number }
}

/** Kept only for the editor. */
export interface NameRecord {
  /** Each entity, with the scope that first declared it; none stands for the file. */
  declared: Map<Entity, Scope | undefined>
  references: { at: SourceLocation; entity: Entity }[]
}

export class Scopes {
  private readonly open: Scope[] = []

  constructor(private readonly names?: NameRecord) {
    this.enter(1)
  }

  get current(): Scope {
    return this.open[this.open.length - 1]
  }

  get atFileLevel(): boolean {
    return this.open.length === 1
  }

  enter(startLine: number): Scope {
    const lines = { startLine, endLine: Number.MAX_SAFE_INTEGER }
    const arrays = this.open.at(-1)?.arrays
    this.open.push({ arrays, names: new Map(), tags: new Map(), variables: [], lines })
    return this.current
  }

  leave(endLine: number): void {
    this.current.lines.endLine = endLine
    this.open.pop()
  }

  find(name: string): Ordinary | undefined {
    for (let depth = this.open.length - 1; depth >= 0; depth--) {
      const found = this.open[depth].names.get(name)
      if (found) return found
    }
    return undefined
  }

  findTag(name: string): Tag | undefined {
    for (let depth = this.open.length - 1; depth >= 0; depth--) {
      const found = this.open[depth].tags.get(name)
      if (found) return found
    }
    return undefined
  }

  /** The innermost first. */
  visible(): Ordinary[] {
    return [...this.open].reverse().flatMap(({ names }) => [...names.values()])
  }

  add(entity: Ordinary | Tag, at = entity.at): void {
    if (entity.kind === 'tag') this.current.tags.set(entity.name, entity)
    else this.current.names.set(entity.name, entity)
    this.record(entity, at, this.atFileLevel ? undefined : this.current)
  }

  record(entity: Entity, at: SourceLocation, scope?: Scope): void {
    const declared = this.names?.declared
    if (!scope || !declared?.has(entity)) declared?.set(entity, scope)
    this.refer(entity, at)
  }

  refer(entity: Entity, at: SourceLocation): void {
    this.names?.references.push({ at, entity })
  }
}
