/** Messages with values in them: `{name(p)} has waited {waited(p)} ticks`. */
import { describe } from '../debugger/expression/describe'
import { ExpressionError } from '../debugger/expression/parser'
import { ADDRESS, numberOf } from '../debugger/expression/values'
import { grouped, hex } from '../source/format'
import { compileCondition, type Condition, type Vocabulary } from './compile'
import type { State } from './functions'
import type { Result, Scope } from './scope'

export type Template = (string | Condition)[]

/** A doubled brace, or an expression in braces, which may hold braces only inside quotes. */
const PIECE = /\{\{|\}\}|\{((?:"(?:\\.|[^"\\])*"|[^{}"])*)\}|[{}]/g
const MAX_TEMPLATE_LENGTH = 2000
const MAX_TEXT_SHOWN = 200

/** Throws an ExpressionError with the place of the first mistake. */
export function compileTemplate(source: string, vocabulary: Vocabulary): Template {
  if (source.length > MAX_TEMPLATE_LENGTH)
    throw new ExpressionError(
      `A message may have at most ${grouped(MAX_TEMPLATE_LENGTH)} characters.`,
    )
  const template: Template = []
  let done = 0
  for (const { 0: piece, 1: inner, index } of source.matchAll(PIECE)) {
    template.push(source.slice(done, index))
    done = index + piece.length
    if (piece.length === 1) {
      const message = `This '${piece}' has no partner. To show one, write '${piece}${piece}'.`
      throw new ExpressionError(message, { start: index, end: done })
    }
    // The padding keeps the places of mistakes those of the whole message.
    const padded = inner?.padStart(done - 1)
    template.push(padded === undefined ? piece[0] : compileCondition(padded, vocabulary))
  }
  return [...template, source.slice(done)]
}

export function fillTemplate<Of extends State>(template: Template, scope: Scope<Of>): string {
  return template
    .map((piece) => (typeof piece === 'string' ? piece : formatResult(scope.result(piece.tree))))
    .join('')
}

export function formatResult(result: Result): string {
  if (typeof result === 'string')
    return result.length > MAX_TEXT_SHOWN ? `${result.slice(0, MAX_TEXT_SHOWN)}…` : result
  const { type } = result
  if (type === ADDRESS || type.kind === 'pointer') return hex(numberOf(result))
  if (type.kind !== 'integer' && type.kind !== 'floating') return describe(result)
  return grouped(Math.round(numberOf(result) * 100) / 100 || 0)
}
