/** Function definitions. */
import { didYouMean } from '../../source/suggestion'
import { canComplete } from '../checker/flow'
import { lower } from '../lowering/lower'
import type { Token } from '../preprocessor/token'
import type { Block } from '../tree'
import { isComplete } from '../types/layout'
import { quoted } from '../types/type-text'
import {
  DOUBLE,
  isScalar,
  isWide,
  newLocal,
  type FunctionType,
  type Local,
  type Parameter,
} from '../types/types'
import { checkedSize, markDefined } from './declarations'
import { declarator, parameterType, type Declarator } from './declarators'
import { addLocal, declareLinked } from './names'
import type { FunctionContext, Parser } from './parser'
import { specifiers, startsDeclaration, type Specifiers } from './specifiers'
import { blockItems } from './statements'
import { releasedBy, storeLengths } from './variable-arrays'

/** In the old style, the parameters' types come between the `)` and the `{`. */
export function startsBody(parser: Parser, { prototyped, parameters }: FunctionType): boolean {
  return parser.is('{') || (!prototyped && parameters.length > 0 && startsDeclaration(parser))
}

/** function-definition: specifiers declarator declaration* block */
export function functionDefinition(
  parser: Parser,
  start: Token,
  base: Specifiers,
  { name, type, neverReturns }: Declarator & { name: Token; type: FunctionType },
): void {
  const { problems } = parser
  if (!type.prototyped) oldStyleTypes(parser, type.parameters)
  const heading = parser.linesFrom(start)
  const global = declareLinked(parser, name, type, base.storage)
  markDefined(parser, global, name)
  global.inline = base.inline
  global.neverReturns ||= base.neverReturns || neverReturns
  if (type.returns.kind === 'record' && !isComplete(type.returns)) {
    problems.error(
      name,
      `'${name.text}' returns ${quoted(type.returns)}, which is not defined here.`,
    )
  }

  const errorsBefore = problems.errors
  parser.undeclared.clear()
  parser.inScope((scope) => {
    scope.lines.startLine = start.line
    const context: FunctionContext = {
      global,
      returns: type.returns,
      implicit: base.implicit,
      scope,
      locals: [],
      labels: new Map(),
      assembly: [],
      enclosing: [],
      gotos: [],
      loopDepth: 0,
      firstUses: new Map(),
      cutShort: false,
    }
    parser.function = context
    try {
      const parameters = type.parameters.map((parameter) => declareParameter(parser, parameter))
      const lengths = type.parameters.flatMap((parameter) =>
        storeLengths(parser, parser.parameterDetails.get(parameter)?.lengths ?? []),
      )
      const body = parser.onBehalfOf(global, () => blockItems(parser, scope))
      const { locals, assembly } = context
      const closingBrace = parser.linesFrom(parser.previous)
      global.definition = { parameters, lengths, body, heading, closingBrace, locals, assembly }
      checkLabels(parser, context)
      if (problems.errors > errorsBefore) return
      if (assembly.length === 0) checkLocals(parser, context)
      if (assembly.length === 0 && !base.implicit) checkEnd(parser, context, body)
      lower(global, global.definition, parser.formatOptions)
    } finally {
      parser.function = undefined
    }
  })
}

function oldStyleTypes(parser: Parser, parameters: Parameter[]): void {
  while (!parser.is('{')) {
    const base = specifiers(parser).type
    do {
      const { name, type, at, lengths } = declarator(parser, base, 'named')
      const parameter = parameters.find((each) => each.name === name?.text)
      // Without a prototype, a float arrives as a double.
      const isFloat = type.kind === 'floating' && !isWide(type)
      if (parameter) {
        parameter.type = isFloat ? DOUBLE : parameterType(type)
        parser.parameterDetails.set(parameter, { local: newLocal('', type, at, true), lengths })
      } else parser.problems.error(at, `'${name?.text}' is not one of this function's parameters.`)
    } while (parser.accept(','))
    parser.expect(';', 'after this parameter')
  }
}

/** The lengths in later parameters' types already refer to the variable. */
function declareParameter(parser: Parser, parameter: Parameter): Local {
  const { name = '', at } = parameter
  const type = checkedSize(parser, { ...parameter, name })
  const local = parser.parameterDetails.get(parameter)?.local ?? newLocal(name, type, at, true)
  return addLocal(parser, Object.assign(local, { name, type, at, weight: 0 }))
}

function checkLabels(parser: Parser, { labels, gotos, global }: FunctionContext): void {
  const defined = [...labels.values()].filter((label) => label.defined).map(({ name }) => name)
  for (const { name, at, defined: isDefined } of labels.values()) {
    if (isDefined) continue
    parser.problems.error(
      at,
      `'${global.name}' has no label '${name}'.${didYouMean(name, defined)}`,
    )
  }
  for (const { jump, label, arrays, at } of gotos) {
    jump.releases = releasedBy(parser, arrays, label.arrays, at)
  }
}

function checkLocals({ problems }: Parser, { locals, firstUses }: FunctionContext): void {
  for (const local of locals) {
    const { name, at, isParameter, weight, written, addressTaken, type } = local
    const firstUse = firstUses.get(local)
    if (isParameter || !name) continue
    if (weight === 0) problems.warning(at, `'${name}' is never used.`)
    else if (firstUse && !written && !addressTaken && isScalar(type)) {
      problems.warning(firstUse, `'${name}' is used, but it is never given a first value.`)
    }
  }
}

function checkEnd(parser: Parser, { global, returns }: FunctionContext, body: Block): void {
  if (returns.kind === 'void' || global.name === 'main' || !canComplete(body)) return
  parser.problems.warning(
    parser.previous,
    `'${global.name}' returns ${quoted(returns)}, but it can get here without a 'return'.`,
  )
}
