/** Variables and watches as trees of text, unfolded only where the user has opened them. */
import { WORD_BYTES } from '../isa/architecture'
import type { Frame } from './call-stack'
import { isHiddenFile } from './code-map'
import { describe } from './expression/describe'
import { evaluate } from './expression/evaluate'
import { localsOf, variableValue, worldOf } from './expression/names'
import { ExpressionError, parseExpression } from './expression/parser'
import { elementOf, isScalar, membersOf, numberOf, targetOf, type Value } from './expression/values'
import { labelledData } from './labelled-data'

/** A longer array unfolds into ranges first. */
const MAX_ELEMENTS_AT_ONCE = 100
const MAX_ROWS = 3000
const MAX_BYTES_SUMMED = 4096

export interface VariableNode {
  /** Unique in the tree, and the same from one stop to the next. */
  key: string
  name: string
  /** Evaluates to it in the same frame. Absent for a range of elements. */
  expression?: string
  type: string
  text: string
  /** Of a struct or an array, whose text shows only the start: it changes when the rest does. */
  checksum?: number
  failed?: boolean
  editable?: boolean
  /** Its physical address and size, when it is in memory. */
  place?: { address: number; bytes: number }
  /** When a register of the CPU holds it. */
  register?: number
  unfoldable: boolean
  children?: VariableNode[]
}

interface Item {
  name: string
  expression: string
  value: Value
  /** Only these elements of an array. */
  range?: { start: number; end: number }
}

export class VariableTree {
  private rows = 0

  constructor(
    private readonly frame: Frame,
    private readonly unfolded: ReadonlySet<string>,
    private readonly hexadecimal = false,
  ) {}

  locals(): VariableNode[] {
    return this.variables('locals', localsOf(this.frame))
  }

  /** The unit's C globals without the C library's, then its labelled assembly data. */
  globals(): VariableNode[] {
    const own = this.frame.unit.globals.filter(({ declared }) => !isHiddenFile(declared.file))
    const cNames = new Set(own.map(({ name }) => name))
    const labelled = labelledData(this.frame).filter(({ name }) => !cNames.has(name))
    const section = this.frame.unit.kind === 'kernel' ? 'globals' : 'program'
    return [...this.variables(section, own), ...labelled.map((item) => this.node(section, item))]
  }

  watch(expression: string): VariableNode {
    try {
      const value = evaluate(parseExpression(expression), this.frame)
      return this.node('watches', { name: expression, expression, value })
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error
      const shown = { name: expression, type: '', text: error.message, failed: true }
      return { key: `watches/${expression}`, expression, ...shown, unfoldable: false }
    }
  }

  private variables(section: string, variables: ReturnType<typeof localsOf>): VariableNode[] {
    return variables.map((variable) => {
      const value = variableValue(variable, this.frame, worldOf(this.frame))
      return this.node(section, { name: variable.name, expression: variable.name, value })
    })
  }

  private node(parentKey: string, item: Item): VariableNode {
    const { name, expression, value, range } = item
    const key = `${parentKey}/${name}`
    const unfoldable = canUnfold(value)
    const isOpen = unfoldable && this.unfolded.has(key) && this.rows < MAX_ROWS
    this.rows++
    const children = isOpen ? partsOf(item).map((part) => this.node(key, part)) : undefined
    if (range) return { key, name, type: '', text: '', unfoldable, children }
    const { type, register } = value
    const address =
      value.address === undefined ? undefined : value.world.memory.physical(value.address)
    return {
      key,
      name,
      expression,
      type: type.name,
      text: describe(value, this.hexadecimal),
      checksum: isScalar(type) || this.rows > MAX_ROWS ? undefined : checksumOf(value),
      editable: isScalar(type) && (address !== undefined || register !== undefined),
      place: address === undefined ? undefined : { address, bytes: Math.max(1, type.size) },
      register: register === 'pc' ? undefined : register,
      unfoldable,
      children,
    }
  }
}

function checksumOf({ world, address = 0, type }: Value): number {
  let sum = 0
  for (let offset = 0; offset < Math.min(type.size, MAX_BYTES_SUMMED); offset += WORD_BYTES) {
    sum = (Math.imul(sum, 31) + (world.memory.readWord(address + offset) ?? 0)) | 0
  }
  return sum
}

function canUnfold(value: Value): boolean {
  const { type } = value
  if (type.kind === 'array') return type.length > 0
  if (type.kind !== 'pointer') return 'members' in type
  const target = targetOf(value)
  if (target?.kind === 'void' || target?.kind === 'function') return false
  try {
    return numberOf(value) !== 0
  } catch {
    return false
  }
}

function partsOf({ expression, value, range }: Item): Item[] {
  const { type } = value
  const operand = /^[\w$@.[\]]+$/.test(expression.replaceAll('->', '.'))
    ? expression
    : `(${expression})`
  const members = (owner: Value, access: string): Item[] =>
    Array.from(membersOf(owner), ([name, value]) => ({
      name,
      expression: operand + access + name,
      value,
    }))
  if (type.kind === 'pointer') {
    const target = elementOf(value, 0)
    if ('members' in target.type) return members(target, '->')
    return [{ name: `*${operand}`, expression: `*${operand}`, value: target }]
  }
  if (type.kind !== 'array') return members(value, '.')

  const { start, end } = range ?? { start: 0, end: type.length }
  let stride = 1
  while (end - start > stride * MAX_ELEMENTS_AT_ONCE) stride *= MAX_ELEMENTS_AT_ONCE
  return Array.from({ length: Math.ceil((end - start) / stride) }, (_, index): Item => {
    const first = start + index * stride
    if (stride === 1) {
      return {
        name: `[${first}]`,
        expression: `${operand}[${first}]`,
        value: elementOf(value, first),
      }
    }
    const range = { start: first, end: Math.min(end, first + stride) }
    return { name: `[${first}…${range.end - 1}]`, expression, value, range }
  })
}
