/** What the names in an expression mean in one frame. */
import type { DebugVariable } from '../../compiler/debug-info'
import { BP, LP, REGISTER_COUNT, registerName, SP, XP } from '../../isa/architecture'
import { symbolNamed } from '../../project/debug-lookup'
import type { Unit } from '../../project/program'
import { didYouMean } from '../../source/suggestion'
import type { Frame } from '../call-stack'
import { memoryIn } from '../thread'
import { ExpressionError } from './parser'
import {
  ADDRESS,
  DOUBLE,
  FLOAT,
  INT,
  integerType,
  UNSIGNED,
  type Value,
  type ValueType,
  type World,
} from './values'
import { holdsAddress, withLengths } from './variable-arrays'

const ADDRESS_REGISTERS = [BP, LP, SP, XP]
const REGISTERS = new Map(
  Array.from({ length: REGISTER_COUNT }, (_, index) => index).flatMap((index) => [
    [`R${index}`, index] as const,
    [registerName(index), index] as const,
  ]),
)

export function worldOf(frame: Frame): World {
  return { types: frame.unit.types, memory: frame.thread.memory }
}

/** Parameters, then the locals in scope, without those that an inner one hides. */
export function localsOf(frame: Frame): DebugVariable[] {
  const { procedure, address } = frame
  if (!procedure || address < procedure.body || address > procedure.epilogue) return []
  const inScope = procedure.locals
    .filter(({ scope }) => !scope || (scope.start <= address && address < scope.end))
    .sort((a, b) => (a.scope?.start ?? 0) - (b.scope?.start ?? 0))
  const byName = new Map([...procedure.parameters, ...inScope].map((local) => [local.name, local]))
  return [...byName.values()]
}

export function variableValue(variable: DebugVariable, frame: Frame, world: World): Value {
  const { storage } = variable
  const declared = world.types[variable.type]
  const typed = { world, type: withLengths(declared, frame.registers[BP], world) }
  if (storage.kind === 'static') return { ...typed, address: storage.address }
  if (storage.kind === 'frame') {
    const address = (frame.registers[BP] + storage.offset) >>> 0
    return {
      ...typed,
      address: holdsAddress(declared, world)
        ? (world.memory.readWord(address) ?? 0) >>> 0
        : address,
    }
  }
  return { ...typed, ...inRegister(storage.register, frame) }
}

function inRegister(register: number | 'pc', frame: Frame): Partial<Value> {
  const number = register === 'pc' ? frame.pc : frame.registers[register]
  return frame.live ? { number, register } : { number, heldElsewhere: true }
}

/** The frame's own names come first, then its unit's, the registers, and last the kernel's. */
export function findName(name: string, frame: Frame): Value | undefined {
  const { machine, debug } = frame.thread
  const [kernel] = debug.units
  const world = worldOf(frame)
  const local = localsOf(frame).find((variable) => variable.name === name)
  return (
    (local && variableValue(local, frame, world)) ??
    inUnit(name, frame, frame.unit, world) ??
    inProcessor(name, frame, world) ??
    inUnit(name, frame, kernel, { types: kernel.types, memory: memoryIn(machine) })
  )
}

export function lookUp(name: string, frame: Frame): Value {
  const value = findName(name, frame)
  if (value) return value
  // A word or an address as the window prints it may start with a letter.
  if (/^[\dA-F]{4,8}$/i.test(name))
    return { world: worldOf(frame), type: UNSIGNED, number: parseInt(name, 16) }
  const [kernel] = frame.thread.debug.units
  const known = [
    ...localsOf(frame),
    ...frame.unit.globals,
    ...kernel.globals,
    ...frame.unit.symbols,
  ]
  const hint = didYouMean(name, new Set(known.map((item) => item.name)))
  throw new ExpressionError(`There is no '${name}' here.${hint}`)
}

function inUnit(name: string, frame: Frame, unit: Unit, world: World): Value | undefined {
  const globals = unit.globals.filter((variable) => variable.name === name)
  const global = globals.find(({ declared }) => declared.file === frame.source?.file) ?? globals[0]
  if (global) return variableValue(global, frame, world)
  for (const type of unit.types) {
    const constant = type.kind === 'enum' && type.values.find((value) => value.name === name)
    if (constant) return { world, type, number: constant.value }
  }
  const symbol = symbolNamed(unit, name)
  if (symbol) return { world, type: symbol.kind === 'label' ? ADDRESS : INT, number: symbol.value }
  const procedure = unit.functions.find((candidate) => candidate.name === name)
  return procedure && { world, type: ADDRESS, number: procedure.start }
}

function inProcessor(name: string, frame: Frame, world: World): Value | undefined {
  const { machine } = frame.thread
  if (name === '$cycle') return { world, type: UNSIGNED, number: machine.cycles }
  if (name === '$process') return { world, type: INT, number: machine.process }
  const bare = name.replace(/^\$/, '').toUpperCase()
  if (bare === 'PC') return { world, type: ADDRESS, ...inRegister('pc', frame) }
  const register = REGISTERS.get(bare)
  if (register === undefined) return undefined
  const type = ADDRESS_REGISTERS.includes(register) ? ADDRESS : INT
  return { world, type, ...inRegister(register, frame) }
}

/** The type that a cast names, and the unit's types that go with it. */
export function lookUpType(name: string, frame: Frame): { type: ValueType; types: World['types'] } {
  for (const { types } of [frame.unit, frame.thread.debug.units[0]]) {
    const type = types.find((candidate) => candidate.name === name)
    if (type) return { type, types }
  }
  return { type: basicType(name), types: [] }
}

export function basicType(name: string): ValueType {
  if (name === 'void') return { kind: 'void', name, size: 1 }
  if (name === 'float') return FLOAT
  if (/^(long )?double$/.test(name)) return { ...DOUBLE, name }
  if (!/^((un)?signed|char|short|int|long|_Bool| )+$/.test(name)) {
    throw new ExpressionError(`There is no type '${name}' here.`)
  }
  const size = /char|_Bool/.test(name)
    ? 1
    : name.includes('short')
      ? 2
      : /long.*long/.test(name)
        ? 8
        : 4
  return integerType(name, size, !/unsigned|_Bool/.test(name))
}
