/** Parses a condition, and finds all that is wrong with it that can be found without a kernel. */
import { ExpressionError, parseExpression, type Expression } from '../debugger/expression/parser'
import { KERNEL_CAUSES } from '../machine/contract'
import { counted } from '../source/format'
import { didYouMean } from '../source/suggestion'
import type { Parameter, Signature } from './functions'
import { patternOf } from './pattern'

export type Sort = 'number' | 'text'
export type Call = Extract<Expression, { kind: 'call' }>

export interface Condition {
  source: string
  tree: Expression
  sort: Sort
}

/** What a condition may use, beside the names in the program. */
export interface Vocabulary {
  functions: ReadonlyMap<string, Signature>
  names?: ReadonlyMap<string, Sort>
  /** Whether there is an earlier state for `old` to read. */
  hasOld?: boolean
}

export const QUANTIFIERS = ['all', 'any', 'count', 'sum', 'lowest', 'highest'] as const
export type Quantifier = (typeof QUANTIFIERS)[number]

export function isQuantifier(name: string): name is Quantifier {
  return (QUANTIFIERS as readonly string[]).includes(name)
}

/** Throws an ExpressionError with the place of the first mistake. */
export function compileCondition(source: string, vocabulary: Vocabulary, wanted?: Sort): Condition {
  const tree = parseExpression(source, { calls: true })
  return { source, tree, sort: check(tree, vocabulary, wanted) }
}

function check(part: Expression, vocabulary: Vocabulary, wanted?: Sort): Sort {
  const sort = sortOf(part, vocabulary)
  if (sort === (wanted ?? sort)) return sort
  const message =
    wanted === 'text'
      ? 'This is a number, and text is needed here.'
      : 'This is text, and a number is needed here.'
  throw new ExpressionError(message, part)
}

function sortOf(part: Expression, vocabulary: Vocabulary): Sort {
  const numbers = (...operands: Expression[]): Sort => {
    for (const operand of operands) check(operand, vocabulary, 'number')
    return 'number'
  }
  const alike = (first: Expression, second: Expression): Sort =>
    check(second, vocabulary, check(first, vocabulary))
  switch (part.kind) {
    case 'number':
    case 'text':
      return part.kind
    case 'name':
      return vocabulary.names?.get(part.name) ?? 'number'
    case 'unary':
    case 'cast':
      return numbers(part.operand)
    case 'binary':
      if (part.operator !== '==' && part.operator !== '!=') return numbers(part.left, part.right)
      alike(part.left, part.right)
      return 'number'
    case 'conditional':
      numbers(part.test)
      return alike(part.then, part.otherwise)
    case 'index':
      return numbers(part.array, part.index)
    case 'member':
      return numbers(part.owner)
    case 'call':
      return sortOfCall(part, vocabulary)
  }
}

function sortOfCall(call: Call, vocabulary: Vocabulary): Sort {
  const { name, values } = call
  if (isQuantifier(name)) return sortOfQuantifier(call, vocabulary)
  if (name === 'old') {
    checkCount(call, 1)
    if (!vocabulary.hasOld) throw new ExpressionError("'old' cannot be used here.", call)
    return check(values[0], { ...vocabulary, hasOld: false })
  }
  if (name === 'in') {
    checkCount(call, 2)
    check(values[0], vocabulary, 'number')
    return check(values[1], vocabulary)
  }

  const signature = vocabulary.functions.get(name)
  if (!signature) {
    const hint = didYouMean(name, [...vocabulary.functions.keys(), ...QUANTIFIERS, 'old'])
    throw new ExpressionError(`There is no function '${name}'.${hint}`, call)
  }
  const parameters = [...signature.required, ...signature.optional]
  checkCount(call, signature.required.length, parameters.length)
  values.forEach((value, index) => checkArgument(value, parameters[index], vocabulary))
  return signature.result === 'text' ? 'text' : 'number'
}

// quantifier = name "(" variable "," (first "," end ",")? body ")"
function sortOfQuantifier(call: Call, vocabulary: Vocabulary): Sort {
  const { name, values } = call
  const [variable, ...range] = values.slice(0, -1)
  if (variable?.kind !== 'name' || (range.length !== 0 && range.length !== 2)) {
    const message = `Write ${name}(p, …) for the processes, or ${name}(i, first, end, …) for a range.`
    throw new ExpressionError(message, call)
  }
  for (const bound of range) check(bound, vocabulary, 'number')
  const names = new Map(vocabulary.names).set(variable.name, 'number')
  return check(values[values.length - 1], { ...vocabulary, names }, 'number')
}

function checkCount(call: Call, fewest: number, most = fewest): void {
  const { name, values } = call
  if (values.length >= fewest && values.length <= most) return
  const takes = `${fewest < most ? `${fewest} to ` : ''}${counted(most, 'argument')}`
  throw new ExpressionError(`'${name}' takes ${takes}, and has ${values.length} here.`, call)
}

function checkArgument(value: Expression, parameter: Parameter, vocabulary: Vocabulary): void {
  if (parameter !== 'cause' && parameter !== 'pattern') {
    check(value, vocabulary, parameter === 'text' ? 'text' : 'number')
    return
  }
  if (value.kind !== 'text')
    throw new ExpressionError(`Write the ${parameter} here, in double quotes.`, value)
  if (parameter === 'pattern') return void patternOf(value)
  if ((KERNEL_CAUSES as readonly string[]).includes(value.text)) return
  const hint = didYouMean(value.text, KERNEL_CAUSES) || ` There are: ${KERNEL_CAUSES.join(', ')}.`
  throw new ExpressionError(`There is no cause '${value.text}'.${hint}`, value)
}
