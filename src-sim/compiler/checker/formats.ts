/** Compares the format of a printf or scanf with the arguments after it. */
import { counted } from '../../source/format'
import type { Problems } from '../problems'
import type { Expression, FormatOption } from '../tree'
import { quoted } from '../types/type-text'
import { isArithmetic, isWide, LONG_LONG, UNSIGNED, type Type } from '../types/types'
import { constantValue, isInvalid } from './constants'
import { convert } from './conversions'

/** Which argument is the format. */
const FORMAT_POSITIONS = new Map(
  Object.entries({
    printf: 0,
    fprintf: 1,
    sprintf: 1,
    snprintf: 2,
    scanf: 0,
    fscanf: 1,
    sscanf: 1,
  }),
)
const CONVERSION = /%([-+ #\d.*]*)([hlzjtL]*)(\[\^?\]?[^\]]*\]|[^])/g

/** What one conversion takes, or for scanf what it stores. */
interface Need {
  text: string
  kind: 'number' | 'bits' | 'floating' | 'string' | 'anything'
  /** It is for a `long long`, or in scanf for a `double`. */
  wide: boolean
}

function formatOf(argument: Expression | undefined): string | undefined {
  while (argument?.kind === 'convert' || argument?.kind === 'address') argument = argument.operand
  if (argument?.kind !== 'variable' || argument.variable.kind !== 'global') return undefined
  return argument.variable.units?.map((unit) => String.fromCharCode(unit)).join('')
}

function needOf([text, , length, letter]: string[]): Need {
  if (/[aefg]/i.test(letter)) return { text, kind: 'floating', wide: length !== '' }
  const wide = ['ll', 'j', 'L'].includes(length)
  if ('dic'.includes(letter)) return { text, kind: 'number', wide }
  if ('uoxXb'.includes(letter)) return { text, kind: 'bits', wide }
  return { text, kind: letter === 's' ? 'string' : 'anything', wide }
}

function needsOf(conversion: string[], reads: boolean): Need[] {
  const [text, flags, , letter] = conversion
  const stars = flags.split('*').length - 1
  if (letter === '%' || (reads && stars > 0)) return []
  return [...Array<Need>(stars).fill({ text, kind: 'number', wide: false }), needOf(conversion)]
}

/** The conversion that suits a number, for advice. */
function conversionFor(type: Type, reads: boolean): string {
  if (type.kind === 'floating') return reads && isWide(type) ? "'%lf'" : "'%f'"
  return isWide(type) ? "'%lld'" : "'%d'"
}

function scanComplaint({ text, kind, wide }: Need, { type }: Expression): string | undefined {
  if (type.kind !== 'pointer') {
    return `'${text}' needs an address, but this is ${quoted(type)}. Put '&' before it.`
  }
  const { target } = type
  if (!isArithmetic(target) || kind === 'string' || kind === 'anything') return undefined
  if ((kind === 'floating') === (target.kind === 'floating') && wide === isWide(target)) {
    return undefined
  }
  return `'${text}' cannot store ${quoted(target)}. Write ${conversionFor(target, true)}.`
}

function printComplaint({ text, kind }: Need, { type }: Expression): string | undefined {
  const isPointer = type.kind === 'pointer'
  const given = `but this is ${quoted(type)}.`
  if (kind === 'string' && !isPointer) return `'${text}' prints a string, ${given}`
  if (type.kind === 'record' || ((kind === 'number' || kind === 'floating') && isPointer)) {
    return `'${text}' prints a number, ${given}`
  }
  if ((kind === 'floating') === (type.kind === 'floating')) return undefined
  const prints = kind === 'floating' ? 'a floating' : 'a whole'
  return `'${text}' prints ${prints} number, ${given} Write ${conversionFor(type, false)}, or cast it.`
}

/**
 * Gives an integer the width that its conversion reads. Programs from 64-bit systems mix `%ld` and
 * `%lld` freely, and here that would shift every later argument.
 */
function fitted(problems: Problems, { text, kind, wide }: Need, value: Expression): Expression {
  const { type, at } = value
  const isInteger = type.kind === 'integer' && kind !== 'floating' && kind !== 'string'
  if (!isInteger || wide === isWide(type)) return value
  const number = constantValue(value)
  const fits = number !== undefined && number >= -(2 ** 31) && number < 2 ** 32
  if (!wide && !fits) {
    problems.warning(
      at,
      `'${text}' prints only the low 32 bits of ${quoted(type)}. Put 'll' before its letter.`,
    )
  }
  return convert(value, wide ? LONG_LONG : UNSIGNED)
}

function conversionsOf(name: string | undefined, values: Expression[]): string[][] | undefined {
  const format = formatOf(values[FORMAT_POSITIONS.get(name ?? '') ?? -1])
  return format === undefined ? undefined : [...format.matchAll(CONVERSION)]
}

/** Gives the arguments to pass. */
export function checkFormat(problems: Problems, name: string, values: Expression[]): Expression[] {
  const conversions = conversionsOf(name, values)
  if (!conversions || values.some(isInvalid)) return values
  const first = (FORMAT_POSITIONS.get(name) ?? 0) + 1
  const reads = name.endsWith('scanf')
  const needs = conversions.flatMap((conversion) => needsOf(conversion, reads))
  if (needs.length !== values.length - first) {
    problems.warning(
      values[first - 1].at,
      `This format takes ${counted(needs.length, 'value')}, but the call gives ${values.length - first}.`,
    )
    return values
  }
  return values.map((value, index) => {
    if (index < first) return value
    const need = needs[index - first]
    const message = (reads ? scanComplaint : printComplaint)(need, value)
    if (message) problems.warning(value.at, message)
    return reads ? value : fitted(problems, need, value)
  })
}

/**
 * The conversions that a call may need of printf or scanf, even through functions of the program's
 * own. A value can reach them only as one of the `extra` arguments, which no parameter receives.
 */
export function formatOptionsOf(
  name: string | undefined,
  values: Expression[],
  extra: Expression[],
): FormatOption[] {
  const options: FormatOption[] = []
  for (const { type } of extra) {
    const [use, number] =
      type.kind === 'pointer' ? (['SCAN', type.target] as const) : (['PRINT', type] as const)
    if (number.kind === 'floating') options.push(`__${use}_FLOATING`)
    else if (isWide(number)) options.push(`__${use}_LONG_LONG`)
  }
  const scanned = name?.endsWith('scanf') ? conversionsOf(name, values) : undefined
  for (const { kind, wide } of scanned?.map(needOf) ?? []) {
    if (kind === 'floating') options.push('__SCAN_FLOATING')
    else if (wide) options.push('__SCAN_LONG_LONG')
  }
  return options
}
