/** Labels, and the statements that go to them. */
import { constant, isInvalid } from '../checker/constants'
import { promote, valueOf } from '../checker/conversions'
import type { Token } from '../preprocessor/token'
import { placeText } from '../problems'
import type { Statement, Switch, Target } from '../tree'
import { convertNumber } from '../types/numbers'
import { quoted } from '../types/type-text'
import { exactConstantExpression, expression } from './expressions'
import type { Parser } from './parser'
import type { Label } from './scopes'
import { contextOf, enclosedBy } from './statements'
import { releasedBy } from './variable-arrays'

/** label: (name | "case" constant-expression ("..." constant-expression)? | "default") ":" */
export function labels(parser: Parser, statements: Statement[]): void {
  for (;;) {
    const isCase = parser.is('case') || parser.is('default')
    if (!isCase && !(parser.peek().text === ':' && parser.isName())) return
    const start = parser.next()
    statements.push({
      kind: 'label',
      target: isCase ? caseLabel(parser, start) : namedLabel(parser, start),
    })
    parser.expect(':', `after this '${start.text}'`)
  }
}

function labelCalled(parser: Parser, name: Token): Label {
  const { labels, scope } = contextOf(parser)
  const label = labels.get(name.text) ?? {
    kind: 'label',
    name: name.text,
    at: name,
    defined: false,
  }
  labels.set(name.text, label)
  parser.scopes.record(label, name, scope)
  return label
}

function namedLabel(parser: Parser, name: Token): Target {
  const label = labelCalled(parser, name)
  if (label.defined) {
    parser.problems.error(
      name,
      `There is already a label '${name.text}', at ${placeText(label.at, name)}.`,
    )
  }
  return Object.assign(label, { defined: true, at: name, arrays: parser.scopes.current.arrays })
}

function caseLabel(parser: Parser, at: Token): Target {
  const around = contextOf(parser).enclosing.findLast(
    ({ statement }) => statement.kind === 'switch',
  )
  const owner = around?.statement.kind === 'switch' ? around.statement : undefined
  if (around) releasedBy(parser, around.arrays, parser.scopes.current.arrays, at)
  const target = { name: at.text }
  if (!owner) parser.problems.error(at, `This '${at.text}' is not inside a 'switch'.`)
  if (at.text === 'default') {
    if (owner?.otherwise) parser.problems.error(at, "This 'switch' already has a 'default'.")
    if (owner) owner.otherwise = target
    return target
  }
  const first = exactConstantExpression(parser, "A 'case'")
  const last = parser.accept('...') ? exactConstantExpression(parser, "A 'case'") : first
  if (owner?.value.type.kind !== 'integer' || first === undefined || last === undefined)
    return target
  const { type } = owner.value
  const [low, high] = [first, last].map((value) => BigInt(convertNumber(value, type)))
  if (low <= high) owner.cases.push({ low, high, target, at })
  return target
}

/** switch-statement: "switch" "(" expression ")" statement */
export function switchStatement(parser: Parser): Statement {
  const { problems } = parser
  const keyword = parser.next()
  const opening = parser.expect('(', "after 'switch'")
  let value = promote(valueOf(problems, expression(parser)))
  parser.close(opening)
  if (value.type.kind !== 'integer') {
    if (!isInvalid(value))
      problems.error(value.at, `'switch' needs a whole number, not ${quoted(value.type)}.`)
    value = constant(0, value.at)
  }
  const statement: Switch = {
    kind: 'switch',
    lines: parser.linesFrom(keyword),
    value,
    cases: [],
    otherwise: undefined,
    body: { kind: 'block', statements: [], variables: [] },
    hasBreak: false,
  }
  statement.body = enclosedBy(parser, statement)
  statement.cases.sort((a, b) => Number(a.low - b.low))
  statement.cases.forEach(({ low, at }, index, cases) => {
    const before = cases[index - 1]
    if (!before || before.high < low) return
    problems.error(
      at,
      `This 'switch' already has a case for ${low}, at ${placeText(before.at, at)}.`,
    )
  })
  return statement
}

/** loop-exit: ("break" | "continue") ";" */
export function loopExit(parser: Parser): Statement {
  const keyword = parser.next()
  const kind = keyword.text === 'break' ? 'break' : 'continue'
  const { enclosing } = contextOf(parser)
  const owner =
    kind === 'break'
      ? enclosing.at(-1)
      : enclosing.findLast(({ statement }) => statement.kind === 'loop')
  if (!owner) {
    parser.problems.error(
      keyword,
      `This '${kind}' is not inside a loop${kind === 'break' ? " or a 'switch'" : ''}.`,
    )
  } else if (kind === 'break') owner.statement.hasBreak = true
  parser.semicolon(`'${kind}'`)
  const releases = releasedBy(parser, parser.scopes.current.arrays, owner?.arrays, keyword)
  return { kind, lines: parser.linesFrom(keyword), releases }
}

/** goto-statement: "goto" name ";" */
export function gotoStatement(parser: Parser): Statement {
  const keyword = parser.next()
  const target = labelCalled(parser, parser.name("a label after 'goto'"))
  parser.semicolon("this 'goto'")
  const jump = { kind: 'goto' as const, lines: parser.linesFrom(keyword), target }
  contextOf(parser).gotos.push({
    jump,
    label: target,
    at: keyword,
    arrays: parser.scopes.current.arrays,
  })
  return jump
}
