/**
 * Rewrites a checked function, in place, into what the generator knows. Afterwards a floating
 * value is only moved and negated, and a `long long` is not divided, switched on or updated.
 */
import { constant, constantOf } from '../checker/constants'
import { coerce, convert, staticCallee } from '../checker/conversions'
import { formatOptionsOf } from '../checker/formats'
import type {
  Expression,
  ExpressionOf,
  FormatOption,
  FunctionDefinition,
  Global,
  Initializer,
  Statement,
  Switch,
} from '../tree'
import { INT, isBool, isNative, isWide } from '../types/types'
import {
  isWideBitField,
  readWideBitField,
  splitWideBitField,
  writeWideBitField,
} from './bit-fields'
import { asLibraryCall } from './library-calls'
import { inWords, narrowed, narrows } from './narrowing'
import { assignment, comparison, pinned, sequence, temporaryFor } from './nodes'

/** Adds what the function turns out to need to its `uses`, and to `formatOptions`. */
export function lower(
  owner: Global,
  definition: FunctionDefinition,
  formatOptions: Set<FormatOption>,
): void {
  const lowering = new Lowering(owner, formatOptions)
  definition.lengths = definition.lengths.map((length) => lowering.expression(length))
  lowering.statement(definition.body)
}

class Lowering {
  constructor(
    private readonly owner: Global,
    private readonly formatOptions: Set<FormatOption>,
  ) {}

  statement(node: Statement): void {
    switch (node.kind) {
      case 'block':
        for (const statement of node.statements) this.statement(statement)
        return
      case 'if':
        for (const branch of node.branches) {
          branch.condition = this.expression(branch.condition)
          this.statement(branch.body)
        }
        return node.otherwise && this.statement(node.otherwise)
      case 'loop':
        node.condition &&= this.expression(node.condition)
        node.step &&= this.expression(node.step, false)
        return this.statement(node.body)
      case 'switch':
        if (isWide(node.value.type)) switchOnIndex(node)
        node.value = this.expression(node.value)
        return this.statement(node.body)
      case 'expression':
        node.expression = this.expression(node.expression, false)
        return
      case 'declare':
        return node.initializer && this.initializer(node.initializer)
      case 'return':
        node.value &&= this.expression(node.value)
    }
  }

  expression(node: Expression, isUsed = true): Expression {
    const replacement = rewritten(node, isUsed)
    if (replacement) return this.expression(replacement, isUsed)
    if ('operand' in node) node.operand = this.expression(node.operand)
    else if ('left' in node) {
      node.left = this.expression(node.left, node.kind !== 'comma')
      node.right = this.expression(node.right, node.kind !== 'comma' || isUsed)
    } else this.otherOperands(node)
    return node
  }

  private otherOperands(node: Expression): void {
    switch (node.kind) {
      case 'variable': {
        const { variable, at } = node
        const { uses } = this.owner
        if (variable.kind === 'global' && !uses.has(variable)) uses.set(variable, at)
        return
      }
      case 'member':
        node.object = this.expression(node.object)
        return
      case 'conditional':
        node.condition = this.expression(node.condition)
        node.then = this.expression(node.then)
        node.otherwise = this.expression(node.otherwise)
        return
      case 'assign':
        node.target = this.expression(node.target)
        node.value = this.expression(node.value)
        return
      case 'update':
        node.target = this.expression(node.target)
        node.value.right = this.expression(node.value.right)
        return
      case 'call':
      case 'builtIn':
        if (node.kind === 'call') this.callee(node)
        node.arguments = node.arguments.map((argument) => this.expression(argument))
        return
      case 'compoundLiteral':
        return this.initializer(node.initializer)
      case 'statements':
        this.statement(node.block)
        node.result &&= this.expression(node.result)
    }
  }

  private callee(node: ExpressionOf<'call'>): void {
    const { callee, arguments: values } = node
    const signature = callee.type.kind === 'pointer' ? callee.type.target : undefined
    if (signature?.kind === 'function' && (signature.variadic || !signature.prototyped)) {
      const extra = values.slice(signature.prototyped ? signature.parameters.length : 0)
      for (const option of formatOptionsOf(staticCallee(callee), values, extra)) {
        this.formatOptions.add(option)
      }
    }
    node.callee = this.expression(callee)
  }

  private initializer(initializer: Initializer): void {
    initializer.parts = initializer.parts
      .flatMap(splitWideBitField)
      .map((part) => (part.value ? { ...part, value: this.expression(part.value) } : part))
  }
}

/** One step towards what the generator knows, or undefined when the node itself needs none. */
function rewritten(node: Expression, isUsed: boolean): Expression | undefined {
  if (isWideBitField(node)) return readWideBitField(node)
  if (node.kind === 'assign' && isWideBitField(node.target)) {
    return writeWideBitField(node.target, node.value)
  }
  if (node.kind === 'update') {
    return isNative(node.type) && isNative(node.value.type) ? undefined : update(node, isUsed)
  }
  return narrowed(node) ?? asLibraryCall(node)
}

/** `x += y` becomes `x = x + y`, with the place of `x` found once. */
function update(node: ExpressionOf<'update'>, isUsed: boolean): Expression {
  const { type, value } = node
  if (isNative(type) && !isBool(type) && narrows(value)) return { ...node, value: inWords(value) }
  const { setUp, object } = pinned(node.target)
  const store = (old: Expression): Expression =>
    assignment(object, convert({ ...value, left: coerce(old, value.type) }, type))
  if (!node.yieldsOld || !isUsed) return sequence(...setUp, store(object))
  const old = temporaryFor(node)
  return sequence(...setUp, assignment(old, object), store(old), old)
}

/** Switches on the index of the case, which a binary search finds. */
function switchOnIndex(statement: Switch): void {
  const { value, cases } = statement
  const { type, at } = value
  const held = temporaryFor(value)
  const choice = (condition: Expression, then: Expression, otherwise: Expression): Expression => {
    return { kind: 'conditional', type: INT, at, condition, then, otherwise }
  }
  const indexAmong = (start: number, end: number): Expression => {
    if (start === end) return constant(-1, at)
    const middle = (start + end) >> 1
    const [low, high] = [cases[middle].low, cases[middle].high].map((n) => constantOf(n, at, type))
    return choice(
      comparison('<', held, low),
      indexAmong(start, middle),
      choice(comparison('>', held, high), indexAmong(middle + 1, end), constant(middle, at)),
    )
  }
  statement.value = sequence(assignment(held, value), indexAmong(0, cases.length))
  statement.cases = cases.map((each, index) => ({
    ...each,
    low: BigInt(index),
    high: BigInt(index),
  }))
}
