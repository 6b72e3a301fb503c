/** Patterns on text, in RE2's syntax. Matching never backtracks, so its time is linear in the text. */
import { RE2JS, RE2JSSyntaxException } from 're2js'
import { ExpressionError, type Expression } from '../debugger/expression/parser'

export type TextLiteral = Extract<Expression, { kind: 'text' }>

const MAX_PATTERN_LENGTH = 500
/** In RE2's instructions, each of which may be tried at each character. */
const MAX_PATTERN_SIZE = 1000

/** Throws an ExpressionError that says what is wrong with it. */
export function compilePattern(pattern: string): RE2JS {
  if (pattern.length > MAX_PATTERN_LENGTH)
    throw new ExpressionError(`A pattern may have at most ${MAX_PATTERN_LENGTH} characters.`)
  const compiled = parsePattern(pattern)
  if (compiled.programSize() > MAX_PATTERN_SIZE)
    throw new ExpressionError('This pattern is too large: use smaller counts in its {…}.')
  return compiled
}

const literals = new WeakMap<TextLiteral, RE2JS>()

/** Of a pattern in an expression: it is compiled once, and a mistake in it has its place. */
export function patternOf(literal: TextLiteral): RE2JS {
  try {
    const pattern = literals.get(literal) ?? compilePattern(literal.text)
    literals.set(literal, pattern)
    return pattern
  } catch (error) {
    throw error instanceof ExpressionError ? new ExpressionError(error.message, literal) : error
  }
}

function parsePattern(pattern: string): RE2JS {
  try {
    return RE2JS.compile(pattern)
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error
    const advice = /\\[1-9]|\(\?<?[=!]/.test(pattern)
      ? ' Patterns have no backreferences or lookaround.'
      : ''
    throw new ExpressionError(`This is not a pattern: ${error.getDescription()}.${advice}`)
  }
}
