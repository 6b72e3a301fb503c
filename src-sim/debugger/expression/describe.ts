/** A value in one line of text. */
import { bitsOf } from '../../compiler/types/numbers'
import { hex } from '../../source/format'
import { ExpressionError } from './parser'
import {
  ADDRESS,
  elementOf,
  exactNumberOf,
  FLOAT,
  formatOf,
  membersOf,
  numberOf,
  targetOf,
  type Value,
} from './values'

const MAX_STRING_LENGTH = 60
const MAX_PARTS = 8
const MAX_SUMMARY_DEPTH = 2

export function describe(value: Value, hexadecimal = false, depth = 0): string {
  try {
    return describeReadable(value, hexadecimal, depth)
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error
    return depth === 0 ? error.message : '?'
  }
}

function describeReadable(value: Value, hexadecimal: boolean, depth: number): string {
  const { type } = value
  const part = (inner: Value): string => describe(inner, hexadecimal, depth + 1)
  if ('members' in type) {
    if (depth >= MAX_SUMMARY_DEPTH) return '{…}'
    const members = [...membersOf(value)]
    const shown = members.slice(0, MAX_PARTS).map(([name, member]) => `${name} = ${part(member)}`)
    return `{${list(shown, members.length)}}`
  }
  if (type.kind === 'array') {
    if (holdsText(value)) return textAt(value, type.length || MAX_STRING_LENGTH)
    if (depth >= MAX_SUMMARY_DEPTH) return '[…]'
    const length = Math.min(type.length, MAX_PARTS)
    const shown = Array.from({ length }, (_, index) => part(elementOf(value, index)))
    return `[${list(shown, type.length)}]`
  }
  const exact = exactNumberOf(value)
  const number = Number(exact)
  const format = formatOf(type)
  const inHex = (): string =>
    `0x${bitsOf(exact, format)
      .toString(16)
      .toUpperCase()
      .padStart(2 * format.size, '0')}`
  if (type.kind === 'floating') {
    return floatingText(number, type.size) + (hexadecimal ? ` (${inHex()})` : '')
  }
  if (type.kind === 'enum') {
    return type.values.find((constant) => (constant.value | 0) === number)?.name ?? String(number)
  }
  if (type.kind === 'pointer' && number === 0) return 'NULL'
  if (type.kind !== 'integer' || type === ADDRESS) return hex(number) + pointedAt(value, number)
  const digits = hexadecimal ? inHex() : exact
  const isPrintable = type.character && number >= 9 && number < 127
  return isPrintable ? `${digits} '${escaped(String.fromCharCode(number))}'` : String(digits)
}

/** With the fewest digits that tell it from every other value of its size. */
function floatingText(number: number, size: number): string {
  if (!Number.isFinite(number)) return String(number).replace('Infinity', 'inf').toLowerCase()
  if (Object.is(number, -0)) return '-0.0'
  const candidates = size === FLOAT.size ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : []
  const shortest = candidates
    .map((digits) => Number(number.toPrecision(digits)))
    .find((rounded) => Math.fround(rounded) === number)
  return String(shortest ?? number).replace(/^-?\d+$/, '$&.0')
}

function pointedAt(value: Value, address: number): string {
  const word = value.world.memory.readWord(address)
  if (word === undefined) return ''
  if (holdsText(value)) return ` ${textAt(value, Infinity)}`
  return value.type === ADDRESS ? ` → ${word | 0}` : ''
}

function holdsText(value: Value): boolean {
  const target = targetOf(value)
  return target?.kind === 'integer' && target.character && !target.name.includes('unsigned')
}

function textAt(value: Value, length: number): string {
  let text = ''
  while (text.length < length) {
    const code = numberOf(elementOf(value, text.length)) & 0xff
    if (code === 0) break
    if (text.length === MAX_STRING_LENGTH) return `"${escaped(text)}"…`
    text += String.fromCharCode(code)
  }
  return `"${escaped(text)}"`
}

function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1)
}

function list(shown: string[], total: number): string {
  return (shown.length < total ? [...shown, '…'] : shown).join(', ')
}
