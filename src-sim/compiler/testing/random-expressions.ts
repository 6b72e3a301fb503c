/** Seeded C expressions that have no side effects and no undefined behaviour. */
import type { Dice } from '../../translator/testing/dice'

export const INTEGER_TYPES = [
  'int',
  'int',
  'unsigned',
  'unsigned',
  'signed char',
  'unsigned char',
  'short',
  'unsigned short',
  '_Bool',
]
export const WIDE_INTEGER_TYPES = [
  ...INTEGER_TYPES,
  ...Array<string>(3).fill('long long'),
  ...Array<string>(3).fill('unsigned long long'),
]
const WIDE_EDGES =
  '4294967295 4294967296 2654435761 (-2147483648) 0x7FFFFFFFFFFFFFFF 0x8000000000000000 (-1LL) 0xFFFFFFFF00000000 1ULL'.split(
    ' ',
  )
const FLOATING_EDGES =
  '0.0 (-0.0) 1.0f 0.1 0.1f 2.5 1e308 5e-324 1e-40f 3e38f 0x1p53 16777217.0 (1.0/0)'.split(' ')
const EDGES =
  '0 1 2 3 7 8 31 127 128 255 256 32767 32768 65535 65536 0x7FFFFFFF 0x80000000 0xFFFFFFFF 0x80000001 (-1) (-128) (-32768) (-32769)'.split(
    ' ',
  )

/** What can be named at a place in a program. Each entry writes one use of it. */
export interface Vocabulary {
  readable: (() => string)[]
  /** Functions that change nothing. */
  calls: ((argument: () => string) => string)[]
  /** With `long long`, and with the floating `x` and `y`, whose bits `bits(x)` gives. */
  wide: boolean
}

export function randomConstant(dice: Dice, wide = false): string {
  if (wide && dice.oneIn(2)) {
    return dice.pick([
      dice.pick(WIDE_EDGES),
      `${dice.below(2 ** 29)}${dice.below(2 ** 29) + 1}LL`.replace(/^0/, ''),
    ])
  }
  const number = dice.below(2 ** dice.pick([3, 7, 15, 17, 31]))
  return dice.pick([dice.pick(EDGES), `${number}`, `${number}u`, `(-${number})`])
}

export function randomExpression(dice: Dice, names: Vocabulary, depth: number): string {
  if (depth <= 0)
    return dice.oneIn(4) ? randomConstant(dice, names.wide) : dice.pick(names.readable)()
  const sub = (): string => randomExpression(dice, names, depth - 1 - dice.below(2))
  const divisor = (): string =>
    dice.pick([
      () => `((${sub()} | 2) & ~1)`,
      () => dice.pick(['1', '2', '3', '8', '10u', '16u', '-7', '40000', '3000000000u']),
    ])()
  const forms = [
    () => `((unsigned)${sub()} ${dice.pick(['+', '-', '*'])} ${sub()})`,
    () => `((short)${sub()} ${dice.pick(['+', '-', '*'])} (unsigned short)${sub()})`,
    () => `(${sub()} ${dice.pick(['&', '|', '^'])} ${sub()})`,
    () => `(${sub()} ${dice.pick(['/', '%'])} ${divisor()})`,
    () => `(${sub()} >> (${sub()} & 31))`,
    () => `((unsigned)${sub()} << (${sub()} & 31))`,
    () => `(${sub()} ${dice.pick(['==', '!=', '<', '<=', '>', '>='])} ${sub()})`,
    () => `(${sub()} ${dice.pick(['&&', '||', ','])} ${sub()})`,
    () => `(${sub()} ? ${sub()} : ${sub()})`,
    () => `(${dice.pick(['~', '!', '+', '-(unsigned)', '-(short)'])}${sub()})`,
    () => `((${dice.pick(INTEGER_TYPES)})${sub()})`,
    () => (names.calls.length > 0 ? dice.pick(names.calls)(sub) : sub()),
    () => `({ ${dice.pick(INTEGER_TYPES)} held${depth} = ${sub()}; held${depth} ^ ${sub()}; })`,
    () => `((short[]){${sub()}, ${sub()}})[${sub()} & 1]`,
    // Leaning to the right uses up registers.
    () =>
      Array.from({ length: 6 }).reduce<string>(
        (rest) => `(~${dice.pick(names.readable)()} ^ ${rest})`,
        sub(),
      ),
  ]
  if (!names.wide || dice.oneIn(2)) return dice.pick(forms)()
  const floating = (): string => randomFloating(dice, names, depth - 1)
  const count = (): string => dice.pick([`(${sub()} & 63)`, `${dice.below(64)}`, '32'])
  return dice.pick([
    () => `((unsigned long long)${sub()} ${dice.pick(['+', '-', '*'])} ${sub()})`,
    () => `((long long)${sub()} ${dice.pick(['+', '-', '*', '&'])} ${sub()})`,
    () => `((${dice.pick(['unsigned ', ''])}long long)${sub()} >> ${count()})`,
    () => `((unsigned long long)${sub()} << ${count()})`,
    () => `({ long long wide${depth} = ${sub()}; -wide${depth} ^ ${sub()}; })`,
    () => `bits(${floating()})`,
    () => `(${floating()} ${dice.pick(['==', '!=', '<', '<=', '>', '>=', '&&'])} ${floating()})`,
    () => `(${dice.pick(['!', '(_Bool)'])}${floating()})`,
    () => `((${dice.pick(['int', 'long long'])})((short)${sub()} * 1000.37f))`,
  ])()
}

export function randomFloating(dice: Dice, names: Vocabulary, depth: number): string {
  if (depth <= 0)
    return dice.pick(['x', 'y', dice.pick(FLOATING_EDGES), `${dice.below(999)}.${dice.below(99)}`])
  const sub = (): string => randomFloating(dice, names, depth - 1 - dice.below(2))
  const integer = (): string => randomExpression(dice, names, depth - 1)
  const operator = dice.pick(['+', '-', '*', '/'])
  return dice.pick([
    () => `(${sub()} ${operator} ${sub()})`,
    () => `(${integer()} ${operator} ${sub()})`,
    () => `((${dice.pick(['float', 'double'])})${dice.pick([sub, integer])()})`,
    () => `(-${sub()})`,
    () => `(${sub()} ? ${sub()} : ${integer()})`,
  ])()
}
