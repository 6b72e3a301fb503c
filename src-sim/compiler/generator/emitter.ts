/** Writes one function's instructions, and hides how little fits in a 16-bit literal. */
import {
  BP,
  LP,
  registerName,
  SP,
  SUPERVISOR_BIT,
  WORD_BYTES,
  ZERO_REGISTER,
} from '../../isa/architecture'
import type { SourceLine } from '../../source/diagnostic'
import { hex } from '../../source/format'
import type { AssemblyPlace, DebugVariable } from '../debug-info'
import type { Global, Lines, Target } from '../tree'
import type { Frame, Register } from './frame'
import { comment, keptLabel, statement, type Line } from './listing'
import type { UnitContext } from './unit-context'

/** A number, or an offset from a label. */
export interface Address {
  label?: string
  offset: number
}

/** Where something is in memory: an address plus the contents of `base`. */
export interface Place extends Address {
  base: Register
  /** Whether all but the offset is known to be a multiple of 4. */
  aligned: boolean
  /** The name of a local variable, for the reader. */
  note?: string
}

const NAMES = Array.from({ length: ZERO_REGISTER + 1 }, (_, register) => registerName(register))
const LARGEST_DECIMAL = 0xffffff
const MAX_QUOTED_LINES = 8

export function fitsLiteral(value: number): boolean {
  return value >= -0x8000 && value <= 0x7fff
}

export function addressText({ label, offset }: Address): string {
  if (label) return offset === 0 ? label : `${label}${offset > 0 ? '+' : ''}${offset}`
  return Math.abs(offset) > LARGEST_DECIMAL ? hex(offset) : String(offset)
}

/** JMP can clear the supervisor bit but never set it, so a target that has it suits both modes. */
export function keepingMode(label: string): string {
  return `${label}+${hex(SUPERVISOR_BIT)}`
}

export function inFrame(offset: number): Place {
  return { base: BP, offset, aligned: true }
}

export function moved(place: Place, bytes: number): Place {
  return { ...place, offset: (place.offset + bytes) | 0 }
}

/** Thrown when a function outgrows the words that it may have. */
export class TooManyWords extends Error {}

/** LP has been saved by the prologue, so between calls it can hold a wide constant or address. */
export class Emitter {
  lines: Line[] = []
  origin: SourceLine | null = null
  /** Constants and jump tables, which follow the function. */
  readonly pool: Line[] = []
  readonly locals: DebugVariable<AssemblyPlace>[] = []
  /** Where `break` and `continue` go. */
  exits: { break?: string; continue?: string } = {}
  /** The labels that jump tables hold. */
  readonly inTables = new Set<string>()
  readonly returnLabel: string
  /** Just past the epilogue's first instruction, where the outermost variables are last seen. */
  readonly bodyEnd: AssemblyPlace = { file: '', line: 0 }
  /** A jump out of `({ … })` can leave a call's arguments on the stack. */
  mayLeaveArguments = false
  words = 0
  private readonly constants = new Map<string, string>()
  private readonly targets = new Map<Target, string>()
  private labelCount = 0

  constructor(
    readonly unit: UnitContext,
    readonly owner: Global,
    readonly frame: Frame,
    /** Too long for a branch or an LDR to cross, so addresses and constants stand in the code. */
    private readonly isHuge: boolean,
    private readonly maxWords: number,
  ) {
    this.returnLabel = `${unit.labelOf(owner)}.return`
  }

  /** What follows belongs to these lines of C, which are quoted above it. */
  quote({ file, line, lastLine }: Lines): void {
    if (this.origin?.line === line && this.origin.file === file) return
    this.origin = { file, line }
    for (let each = line; each <= Math.min(lastLine, line + MAX_QUOTED_LINES - 1); each++) {
      this.lines.push(comment(`${each}: ${this.unit.sourceText(file, each)}`))
    }
  }

  /** Numbers among the operands are registers. */
  emit(name: string, operands: (Register | string)[], note?: string): void {
    const texts = operands.map((each) => (typeof each === 'number' ? NAMES[each] : each))
    const words = name === 'PUSH' || name === 'POP' || name === 'CALL' ? 2 : 1
    // A join makes one string, where a template would keep each piece for as long as the line.
    this.write([name, '(', texts.join(', '), ')'].join(''), words, note)
  }

  /** A line that assembles to at most `words` words. */
  write(text: string, words: number, note?: string): void {
    this.lines.push(statement(text, this.origin, note))
    this.words += words
    if (this.words > this.maxWords) throw new TooManyWords()
  }

  /** Gives a function that names the labels of one statement, such as `main.loop3`. */
  labels(): (purpose: string) => string {
    const number = ++this.labelCount
    return (purpose) => `${this.unit.labelOf(this.owner)}.${purpose}${number}`
  }

  labelOf(target: Target): string {
    const label = this.targets.get(target) ?? this.labels()(`${target.name}_`)
    this.targets.set(target, label)
    return label
  }

  label(label: string): void {
    this.lines.push({ kind: 'label', label, kept: this.isHuge || this.inTables.has(label) })
  }

  branch(label: string): void {
    if (this.isHuge) return this.leap('', label)
    this.lines.push({ kind: 'branch', label, origin: this.origin })
    this.words++
  }

  /** Branches when the register's truth is `when`. */
  branchIf(register: Register, when: boolean, label: string): void {
    if (this.isHuge) return this.leap(`${when ? 'BF' : 'BT'}(${NAMES[register]}, .+16) `, label)
    this.lines.push({
      kind: 'branch',
      test: { register: NAMES[register], when },
      label,
      origin: this.origin,
    })
    this.words++
  }

  jump(register: Register): void {
    this.lines.push({ kind: 'jump', text: `JMP(${NAMES[register]})`, origin: this.origin })
    this.words++
  }

  move(from: Register, to: Register): void {
    if (from === to) return
    if (from === ZERO_REGISTER) this.emit('CMOVE', ['0', to])
    else this.emit('MOVE', [from, to])
  }

  fits({ label, offset }: Address): boolean {
    return fitsLiteral(offset) && (!label || this.unit.isNear(label))
  }

  constant(value: Address, to: Register): void {
    if (this.fits(value)) this.emit('CMOVE', [addressText(value), to])
    else this.fetch(addressText(value), to)
  }

  /** Loads a word that is kept after the function. */
  fetch(text: string, to: Register, note = text): void {
    if (this.isHuge) return this.write(`LDR(.+8, ${NAMES[to]}) BR(.+8) LONG(${text})`, 3)
    let label = this.constants.get(text)
    if (!label) {
      label = this.labels()('constant')
      this.constants.set(text, label)
      this.pool.push(keptLabel(label), statement(`LONG(${text})`))
      this.words++
    }
    this.emit('LDR', [label, to], note)
  }

  /** An ALU operation, such as `ADD`, whose second operand is known. */
  withConstant(name: string, from: Register, value: number | Address, to: Register): void {
    const address = typeof value === 'number' ? { offset: value | 0 } : value
    if (this.fits(address)) return this.emit(`${name}C`, [from, addressText(address), to])
    this.constant(address, LP)
    this.emit(name, [from, LP, to])
  }

  addressOf(place: Place, to: Register): void {
    if (place.base === ZERO_REGISTER) this.constant(place, to)
    else if (!place.label && place.offset === 0) this.move(place.base, to)
    else this.withConstant('ADD', place.base, place, to)
  }

  loadWord(place: Place, to: Register, note?: string): void {
    const [base, literal] = this.reach(place)
    this.emit('LD', base === ZERO_REGISTER ? [literal, to] : [base, literal, to], note)
  }

  storeWord(from: Register, place: Place, note?: string): void {
    const [base, literal] = this.reach(place)
    this.emit('ST', base === ZERO_REGISTER ? [from, literal] : [from, literal, base], note)
  }

  /** `ALLOCATE` or `DEALLOCATE`. */
  moveStack(name: 'ALLOCATE' | 'DEALLOCATE', bytes: number): void {
    if (bytes === 0) return
    if (fitsLiteral(bytes)) this.emit(name, [String(bytes / WORD_BYTES)])
    else this.withConstant(name === 'ALLOCATE' ? 'ADD' : 'SUB', SP, bytes, SP)
  }

  /** Runs `compute` with the temporaries in `registers` free, and keeps their values in the frame. */
  vacating(registers: Register[], hint: Register | undefined, compute: () => Register): Register {
    return this.vacatingFor(registers, hint, (): [Register] => [compute()])[0]
  }

  /** The same for a result in any number of registers. */
  vacatingFor<Result extends Register[]>(
    registers: Register[],
    hint: Register | undefined,
    compute: () => Result,
  ): Result {
    const { frame } = this
    const held = registers.filter((register) => frame.busy.has(register))
    if (held.length === 0) return compute()
    const slots = held.map(() => inFrame(frame.reserve(WORD_BYTES)))
    held.forEach((register, index) => this.storeWord(register, slots[index], 'set aside'))
    frame.release(...held)
    const result = compute()
    result.forEach((from, index) => {
      if (!held.includes(from)) return
      result[index] = frame.take(hint ?? frame.spare(held))
      this.move(from, result[index])
    })
    held.forEach((register, index) => this.loadWord(slots[index], frame.take(register)))
    return result
  }

  private leap(skip: string, label: string): void {
    this.write(`${skip}LDR(.+8, LP) JMP(LP) LONG(${keepingMode(label)})`, 4)
  }

  private reach(place: Place): [base: Register, literal: string] {
    if (this.fits(place)) return [place.base, addressText(place)]
    this.addressOf(place, LP)
    return [LP, '0']
  }
}
