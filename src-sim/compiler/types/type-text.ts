/** Types as C writes them. */
import type { FunctionType, Type } from './types'

const LONGEST_TEXT = 400

/** `int (*name)[3]`, or without a name `int (*)[3]`. */
export function typeText(type: Type, name = ''): string {
  return declare(type, name, { left: LONGEST_TEXT })
}

/** For messages. */
export function quoted(type: Type): string {
  return `'${typeText(type)}'`
}

function declare(type: Type, inner: string, budget: { left: number }): string {
  if (budget.left-- <= 0) return '…'
  const qualifiers = `${type.const ? 'const ' : ''}${type.volatile ? 'volatile ' : ''}`
  const named = (name: string): string =>
    `${qualifiers}${name}${inner === '' || inner.startsWith('[') ? '' : ' '}${inner}`
  if (type.alias) return named(type.alias)
  switch (type.kind) {
    case 'void':
      return named('void')
    case 'invalid':
      return named('int')
    case 'integer':
      return named(type.enumeration ? `enum ${type.enumeration.tag ?? '{…}'}` : type.name)
    case 'floating':
      return named(type.name)
    case 'record':
      return named(`${type.record.keyword} ${type.record.tag ?? '{…}'}`)
    case 'array':
      return declare(
        type.element,
        `${inner}[${type.length ?? type.variableLength?.text ?? ''}]`,
        budget,
      )
    case 'function':
      return declare(type.returns, `${inner}(${parameterText(type, budget)})`, budget)
    case 'pointer': {
      const { target } = type
      const starred = `*${qualifiers}${inner}`.trimEnd()
      const bindsTighter = !target.alias && (target.kind === 'array' || target.kind === 'function')
      return declare(target, bindsTighter ? `(${starred})` : starred, budget)
    }
  }
}

function parameterText(type: FunctionType, budget: { left: number }): string {
  if (!type.prototyped) return ''
  const texts = type.parameters.map(({ type, name }) => declare(type, name ?? '', budget))
  return [...texts, ...(type.variadic ? ['...'] : [])].join(', ') || 'void'
}
