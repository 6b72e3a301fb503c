/** Finds where an object is, leaving as much as it can to the literal of the LD or ST. */
import { WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import { staticValue } from '../checker/constants'
import type { Expression, StaticValue } from '../tree'
import { alignmentOf } from '../types/layout'
import { hasVariableSize, type Local } from '../types/types'
import { initialize } from './assignments'
import { inFrame, moved, type Address, type Emitter, type Place } from './emitter'
import { evaluate } from './expressions'
import type { Register } from './frame'
import { shapeOf, type Shape } from './memory'

export function addressOfStatic(code: Emitter, { global, offset }: StaticValue): Address {
  return { label: global && code.unit.labelOf(global), offset }
}

/** The register that a variable lives in, if it does. */
export function registerOf(code: Emitter, object: Expression): Register | undefined {
  if (object.kind !== 'variable' || object.variable.kind !== 'local') return undefined
  const home = code.frame.homeOf(object.variable)
  return home.kind === 'register' ? home.register : undefined
}

export function shapeOfObject(object: Expression): Shape {
  return shapeOf(object.type, object.kind === 'member' ? object.field.bits : undefined)
}

export function placeOfLocal(code: Emitter, local: Local): Place {
  const home = code.frame.homeOf(local)
  if (home.kind !== 'frame') throw new Error(`'${local.name}' is in a register.`)
  return { ...inFrame(home.offset), note: local.name }
}

/** The caller releases the place's base. */
export function placeOf(code: Emitter, object: Expression): Place {
  switch (object.kind) {
    case 'variable': {
      const { variable } = object
      if (variable.kind === 'global') return staticPlace(code, { global: variable, offset: 0 })
      const place = placeOfLocal(code, variable)
      if (!hasVariableSize(variable.type)) return place
      const base = code.frame.take()
      code.loadWord(place, base, place.note)
      return { base, offset: 0, aligned: true }
    }
    case 'member':
      return moved(placeOf(code, object.object), object.field.offset)
    case 'compoundLiteral':
      code.vacating([...code.frame.busy], undefined, () => {
        initialize(code, object.variable, object.initializer)
        return ZERO_REGISTER
      })
      return placeOfLocal(code, object.variable)
    default: {
      // A struct that is the value of an expression is known by its address.
      const place =
        object.kind === 'dereference' ? pointedAt(code, object.operand) : at(evaluate(code, object))
      const startsWord = alignmentOf(object.type) === WORD_BYTES && place.offset % WORD_BYTES === 0
      return { ...place, aligned: place.aligned || startsWord }
    }
  }
}

function at(base: Register): Place {
  return { base, offset: 0, aligned: false }
}

function staticPlace(code: Emitter, value: StaticValue): Place {
  const address = addressOfStatic(code, value)
  if (!value.global || code.unit.isAligned(value.global))
    return { ...address, base: ZERO_REGISTER, aligned: true }
  const base = code.frame.take()
  code.constant(address, base)
  return at(base)
}

function pointedAt(code: Emitter, pointer: Expression): Place {
  const known = staticValue(pointer)
  if (known) return staticPlace(code, known)
  if (pointer.kind === 'address') return placeOf(code, pointer.operand)
  if (pointer.kind === 'convert' && pointer.operand.type.kind === 'pointer') {
    return pointedAt(code, pointer.operand)
  }
  if (pointer.kind !== 'arithmetic') return at(evaluate(code, pointer))
  const { operator, left, right } = pointer
  if (right.kind === 'constant') {
    return moved(pointedAt(code, left), operator === '+' ? right.value : -right.value)
  }
  if (operator !== '+') return at(evaluate(code, pointer))

  const start = pointedAt(code, left)
  const index = evaluate(code, right)
  if (start.base === ZERO_REGISTER) return { ...start, base: index, aligned: false }
  code.frame.release(start.base, index)
  const base = code.frame.take()
  code.emit('ADD', [start.base, index, base])
  return { ...start, base, aligned: false }
}
