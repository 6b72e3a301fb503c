/** Exact arithmetic in any of C's number types, for constants and for the debugger. */

/** An integer is a bigint, and a floating value a number. */
export type Numeric = bigint | number

export type NumberFormat =
  { kind: 'integer'; size: number; signed: boolean } | { kind: 'floating'; size: number }

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>'
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>='

/** By size: the bits of a significand, and the exponent of the least subnormal number. */
const IEEE_FORMATS: Record<number, { precision: number; leastExponent: number; nan: bigint }> = {
  4: { precision: 24, leastExponent: -149, nan: 0x7fc00000n },
  8: { precision: 53, leastExponent: -1074, nan: 0x7ff8000000000000n },
}
/** What the library's conversion gives for a NaN, and from 2^64 on. */
const OUT_OF_RANGE = 1n << 63n

const bytes = new DataView(new ArrayBuffer(8))

export function convertNumber(value: Numeric, to: NumberFormat): Numeric {
  if (to.kind === 'floating') {
    if (typeof value === 'number') return to.size === 4 ? Math.fround(value) : value
    return value < 0n ? -nearest(-value, 1n, to.size) : nearest(value, 1n, to.size)
  }
  if (typeof value === 'number') {
    value = Math.abs(value) < 2 ** 64 ? BigInt(Math.trunc(value)) : OUT_OF_RANGE
  }
  return to.signed ? BigInt.asIntN(8 * to.size, value) : BigInt.asUintN(8 * to.size, value)
}

/** The floating value of `size` bytes that is nearest to a ratio. A tie goes to the even one. */
export function nearest(numerator: bigint, denominator: bigint, size: number): number {
  const { precision, leastExponent } = IEEE_FORMATS[size]
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0
      ? [numerator << BigInt(-exponent), denominator]
      : [numerator, denominator << BigInt(exponent)]
  let exponent = numerator.toString(2).length - denominator.toString(2).length - precision
  const [over, under] = scaled(exponent)
  if (over / under >= 1n << BigInt(precision)) exponent++
  exponent = Math.max(exponent, leastExponent)

  const [top, bottom] = scaled(exponent)
  const [quotient, twiceRest] = [top / bottom, 2n * (top % bottom)]
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && quotient % 2n === 1n)
  const value = Number(quotient + BigInt(roundsUp)) * 2 ** exponent
  return size === 4 ? Math.fround(value) : value
}

/** Undefined for an integer divided by zero, and for an operator that takes only integers. */
export function calculateNumber(
  operator: ArithmeticOperator,
  left: Numeric,
  right: Numeric,
  format: NumberFormat,
): Numeric | undefined {
  const result =
    format.kind === 'floating'
      ? FLOATING_OPERATIONS[operator]?.(Number(left), Number(right))
      : INTEGER_OPERATIONS[operator](BigInt(left), BigInt(right), BigInt(8 * format.size - 1))
  return result === undefined ? undefined : convertNumber(result, format)
}

const FLOATING_OPERATIONS: Partial<Record<ArithmeticOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
}

/** A shift counts modulo the width, as the Beta's does. */
const INTEGER_OPERATIONS: Record<
  ArithmeticOperator,
  (a: bigint, b: bigint, countMask: bigint) => bigint | undefined
> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b, countMask) => a << (b & countMask),
  '>>': (a, b, countMask) => a >> (b & countMask),
}

const COMPARISONS: Record<ComparisonOperator, (a: Numeric, b: Numeric) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
}

export function isComparison(operator: string): operator is ComparisonOperator {
  return Object.hasOwn(COMPARISONS, operator)
}

/** Both numbers have the same format. */
export function holds(operator: ComparisonOperator, left: Numeric, right: Numeric): boolean {
  return COMPARISONS[operator](left, right)
}

export function isZero(value: Numeric): boolean {
  return Number(value) === 0
}

/** How a value is stored, as an unsigned number. */
export function bitsOf(value: Numeric, { kind, size }: NumberFormat): bigint {
  if (kind === 'integer') return BigInt.asUintN(8 * size, BigInt(value))
  if (Number.isNaN(value)) return IEEE_FORMATS[size].nan
  if (size === 4) bytes.setFloat32(0, Number(value))
  else bytes.setFloat64(0, Number(value))
  return size === 4 ? BigInt(bytes.getUint32(0)) : bytes.getBigUint64(0)
}

export function fromBits(bits: bigint, format: NumberFormat): Numeric {
  if (format.kind === 'integer') return convertNumber(bits, format)
  bytes.setBigUint64(0, bits)
  return format.size === 4 ? bytes.getFloat32(4) : bytes.getFloat64(0)
}

/** The low word and the high word, as signed numbers. */
export function wordsOf(bits: bigint): [low: number, high: number] {
  return [Number(BigInt.asIntN(32, bits)), Number(BigInt.asIntN(32, bits >> 32n))]
}

export function fromWords(low: number, high: number): bigint {
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0)
}
