/** What a C file declares and where it uses it, for the editor. Errors in the file do no harm. */
import type { SourceLocation } from '../source/diagnostic'
import type { Entity, NameRecord, Scope } from './parser/scopes'
import { parse } from './parser/translation-unit'
import { locationOf } from './preprocessor/report'
import type { TokenList } from './preprocessor/token-list'
import { isComplete, sizeOf } from './types/layout'
import { typeText } from './types/type-text'
import { hasVariableSize, type StructOrUnion, type Type } from './types/types'

export interface CSymbol {
  name: string
  kind:
    'function' | 'variable' | 'parameter' | 'typedef' | 'tag' | 'member' | 'enumerator' | 'label'
  /** As C would write it: `struct PCB ProcTable[4]`. */
  declaration: string
  /** Its definition, or without one its first declaration. */
  at: SourceLocation
  /** Other files can name it. */
  external: boolean
  defined: boolean
  /** In bytes. */
  size?: number
  /** Of a member, in bytes. */
  offset?: number
  /** Of the struct or union that it is, holds, points to or returns. */
  members?: CSymbol[]
  /** Where it can be named. Absent for the whole file. */
  scope?: { startLine: number; endLine: number }
}

export interface CIndex {
  symbols: CSymbol[]
  /** Every place that names a symbol, its declarations included. */
  references: { at: SourceLocation; symbol: CSymbol }[]
}

export function indexC(tokens: TokenList): CIndex {
  const names: NameRecord = { declared: new Map(), references: [] }
  parse(tokens, names)
  const { declared, references } = names
  const symbols = new Map<Entity, CSymbol>()
  const symbolOf = (entity: Entity): CSymbol => {
    const symbol = symbols.get(entity) ?? describe(entity, declared.get(entity))
    symbols.set(entity, symbol)
    return symbol
  }
  const index = {
    symbols: Array.from(declared.keys(), symbolOf),
    references: references.map(({ at, entity }) => ({
      at: locationOf(at),
      symbol: symbolOf(entity),
    })),
  }
  const members = new Map<StructOrUnion, CSymbol[]>()
  // The loop also reaches the members that it adds.
  for (const [entity, symbol] of symbols) {
    const record = 'type' in entity ? recordBehind(entity.type) : undefined
    if (!record) continue
    symbol.members = members.get(record) ?? Array.from(record.fieldsByName.values(), symbolOf)
    members.set(record, symbol.members)
  }
  return index
}

function recordBehind(type: Type): StructOrUnion | undefined {
  if (type.kind === 'pointer') return recordBehind(type.target)
  if (type.kind === 'array') return recordBehind(type.element)
  if (type.kind === 'function') return recordBehind(type.returns)
  return type.kind === 'record' ? type.record : undefined
}

function describe(entity: Entity, scope: Scope | undefined): CSymbol {
  const { name } = entity
  const common = {
    name,
    at: locationOf(entity.at),
    external: false,
    defined: true,
    scope: scope?.lines,
  }
  if (entity.kind === 'label') return { ...common, kind: 'label', declaration: `${name}:` }
  const { type } = entity
  const hasSize =
    isComplete(type) &&
    !hasVariableSize(type) &&
    type.kind !== 'function' &&
    type.kind !== 'invalid'
  const typed = {
    ...common,
    declaration: typeText(type, name),
    size: hasSize ? sizeOf(type) : undefined,
  }
  switch (entity.kind) {
    case 'global':
      return {
        ...typed,
        kind: type.kind === 'function' ? 'function' : 'variable',
        external: entity.linkage === 'external',
        defined: entity.state !== 'declared',
      }
    case 'local':
      return { ...typed, kind: entity.isParameter ? 'parameter' : 'variable' }
    case 'typedef':
      return {
        ...typed,
        kind: 'typedef',
        declaration: `typedef ${typeText({ ...type, alias: undefined }, name)}`,
      }
    case 'tag':
      return { ...typed, kind: 'tag', declaration: typeText(type) }
    case 'enumerator':
      return { ...typed, kind: 'enumerator', declaration: `${name} = ${entity.value}` }
    case 'field': {
      const declaration = typed.declaration + (entity.bits ? ` : ${entity.bits.width}` : '')
      return { ...typed, kind: 'member', declaration, offset: entity.offset }
    }
  }
}
