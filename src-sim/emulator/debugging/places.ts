import type { Frame } from '../../debugger/call-stack'
import { evaluate } from '../../debugger/expression/evaluate'
import { localsOf } from '../../debugger/expression/names'
import { parseExpression } from '../../debugger/expression/parser'
import { elementOf } from '../../debugger/expression/values'
import type { Activation } from '../../debugger/last-write'
import { BP } from '../../isa/architecture'
import { physicalAddress } from '../../project/debug-lookup'

type NamedPlace =
  | { register: number; owner?: Activation; label?: string }
  | { address: number; bytes: number; label: string }

/** Where an expression's value is kept. A label or a plain number stands for the word it addresses. */
export function placeOf(expression: string, frame: Frame): NamedPlace {
  const local = localInRegister(expression.trim(), frame)
  if (local) return local
  const value = evaluate(parseExpression(expression), frame)
  if (value.register === 'pc') throw new Error('Every cycle writes the PC. Step back instead.')
  if (value.register !== undefined) return { register: value.register }
  if (value.heldElsewhere) {
    throw new Error(`'${expression}' belongs in a register that something else is using now.`)
  }
  const { address = 0, type, world } = value.address === undefined ? elementOf(value, 0) : value
  const bytes = Math.max(1, type.size)
  const physical = world.memory.physical(address)
  if (physical === undefined) throw new Error(`'${expression}' is not in memory.`)
  return { address: physical, bytes, label: expression }
}

function localInRegister(name: string, frame: Frame): NamedPlace | undefined {
  const { procedure, unit, registers } = frame
  const storage = localsOf(frame).find((local) => local.name === name)?.storage
  if (!procedure || storage?.kind !== 'register') return undefined
  const [start, end] = [procedure.start, procedure.epilogue].map((own) =>
    physicalAddress(unit, own),
  )
  const owner = { code: { start, end }, base: registers[BP] }
  return { register: storage.register, owner, label: name }
}
