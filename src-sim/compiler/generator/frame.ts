/** Shares out one function's registers and stack frame. */
import { WORD_BYTES } from '../../isa/architecture'
import type { Storage } from '../debug-info'
import type { FunctionDefinition } from '../tree'
import { slotBytes } from '../types/layout'
import { isScalar, isWide, type Local } from '../types/types'

export type Register = number
export type Home = Exclude<Storage, { kind: 'static' }>

/** A `long long` or a `double`. */
export type Pair = [low: Register, high: Register]

export const RESULT: Register = 0
export const WIDE_RESULT: Readonly<Pair> = [RESULT, 1]
/** Registers below this hold the values within an expression, and those from it on hold variables. */
const FIRST_VARIABLE_REGISTER = 12
const LAST_VARIABLE_REGISTER = 26
/** A register must be saved and restored, which a variable has to earn by being used. */
const REGISTER_COST = 2
/** Below BP come the caller's BP and LP, and then the arguments. */
export const ARGUMENTS_END = -2 * WORD_BYTES

export function isTemporary(register: Register): boolean {
  return register < FIRST_VARIABLE_REGISTER
}

export class Frame {
  /** The temporaries that hold a value. */
  readonly busy = new Set<Register>()
  /** Every register that the function changes and must give back. */
  readonly changed = new Set<Register>()
  /** The most that was ever in use above BP. */
  bytes = 0
  private top = 0
  private nextRegister = FIRST_VARIABLE_REGISTER
  private readonly homes = new Map<Local, Home>()
  private readonly inRegisters: Set<Local>

  constructor({ locals, assembly }: FunctionDefinition) {
    const earnsRegister = ({ type, addressTaken, weight, isParameter }: Local): boolean =>
      isScalar(type) &&
      !isWide(type) &&
      !type.volatile &&
      !addressTaken &&
      weight > REGISTER_COST + Number(isParameter)
    // Inline assembly may use any register, and expects the arguments on the stack.
    const candidates = assembly.length > 0 ? [] : locals.filter(earnsRegister)
    const available = LAST_VARIABLE_REGISTER - FIRST_VARIABLE_REGISTER + 1
    this.inRegisters = new Set(candidates.sort((a, b) => b.weight - a.weight).slice(0, available))
    for (const [, number] of assembly.join(' ').matchAll(/\bR(\d+)\b/gi)) {
      if (Number(number) <= LAST_VARIABLE_REGISTER) this.change(Number(number))
    }
  }

  /** The lowest free temporary that is not among `except`. It stays free. */
  spare(except: readonly Register[] = []): Register {
    let register = RESULT
    while (this.busy.has(register) || except.includes(register)) register++
    if (!isTemporary(register))
      throw new Error('An expression needs more registers than there are.')
    return register
  }

  /** Gives `wanted`, or else any free temporary. */
  take(wanted: Register = this.spare()): Register {
    if (isTemporary(wanted)) this.busy.add(wanted)
    this.change(wanted)
    return wanted
  }

  release(...registers: Register[]): void {
    for (const register of registers) this.busy.delete(register)
  }

  /** Room above BP, until the enclosing `scoped` ends. Gives its offset. */
  reserve(bytes: number): number {
    const offset = this.top
    this.top += bytes
    this.bytes = Math.max(this.bytes, this.top)
    return offset
  }

  /** What `use` reserves, and the registers of its variables, can be used again after it. */
  scoped(use: () => void): void {
    const { top, nextRegister } = this
    use()
    Object.assign(this, { top, nextRegister })
  }

  /** The first call chooses it. A parameter already has an `offset`. */
  homeOf(local: Local, offset?: number): Home {
    const settled = this.homes.get(local)
    if (settled) return settled
    const home: Home = this.inRegisters.has(local)
      ? { kind: 'register', register: this.take(this.nextRegister++) }
      : { kind: 'frame', offset: offset ?? this.reserve(slotBytes(local.type)) }
    this.homes.set(local, home)
    return home
  }

  private change(register: Register): void {
    if (register !== RESULT) this.changed.add(register)
  }
}
