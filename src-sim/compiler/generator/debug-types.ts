/** The table of types that debuggers read. */
import type { DebugType, TypeId } from '../debug-info'
import { sizeOf } from '../types/layout'
import { typeText } from '../types/type-text'
import type { Type } from '../types/types'

export class DebugTypes {
  /** Of the variables without a name, among which are the lengths of variable-length arrays. */
  readonly frameOffsets = new Map<object, number>()
  private readonly types: Type[] = []
  private readonly ids = new Map<Type, TypeId>()

  idOf(type: Type): TypeId {
    const id = this.ids.get(type) ?? this.types.push(type) - 1
    this.ids.set(type, id)
    return id
  }

  /** Describing a type adds those that it mentions, and the loop goes on to them. */
  table(): DebugType[] {
    const table: DebugType[] = []
    for (const type of this.types) table.push(this.describe(type))
    return table
  }

  private describe(type: Type): DebugType {
    const common = { name: typeText(type), size: sizeOf(type) }
    switch (type.kind) {
      case 'integer':
        if (type.enumeration) return { ...common, kind: 'enum', values: type.enumeration.values }
        return {
          ...common,
          kind: 'integer',
          signed: type.signed,
          character: type.name.endsWith('char'),
        }
      case 'floating':
        return { ...common, kind: 'floating' }
      case 'pointer':
        return { ...common, kind: 'pointer', target: this.idOf(type.target) }
      case 'array':
        return {
          ...common,
          kind: 'array',
          element: this.idOf(type.element),
          length: type.length ?? 0,
          ...(type.variableLength && {
            lengthAt: this.frameOffsets.get(type.variableLength.holder),
          }),
        }
      case 'record': {
        const members = type.record.fields.map(({ name, type, offset, bits }) => ({
          name,
          type: this.idOf(type),
          offset,
          ...(bits && { bits }),
        }))
        return { ...common, kind: type.record.keyword, members }
      }
      default:
        return { ...common, kind: type.kind === 'function' ? 'function' : 'void' }
    }
  }
}
