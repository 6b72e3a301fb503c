/** Checks calls, and turns those of the built-ins into their instructions. */
import type { SourceLocation } from '../../source/diagnostic'
import { counted } from '../../source/format'
import type { Problems } from '../problems'
import type { Expression } from '../tree'
import { isComplete } from '../types/layout'
import { quoted, typeText } from '../types/type-text'
import {
  functionReturning,
  INT,
  isNative,
  unqualified,
  UNSIGNED,
  VOID,
  type FunctionType,
  type Type,
} from '../types/types'
import { constantValue, invalid, isInvalid } from './constants'
import {
  convert,
  convertForAssignment,
  promoteArgument,
  staticCallee,
  valueOf,
} from './conversions'
import { checkFormat } from './formats'

/** Each one's result and then its parameters. `__halt` is the instruction `HALT()`, and so on. */
const BUILT_INS = new Map<string, Type[]>([
  ['__halt', [VOID]],
  ['__rdchar', [INT]],
  ['__wrchar', [VOID, INT]],
  ['__cycle', [UNSIGNED]],
  ['__time', [UNSIGNED]],
  ['__click', [INT]],
  ['__random', [UNSIGNED]],
  ['__seed', [VOID, UNSIGNED]],
  ['__server', [VOID]],
  ['__svc', [INT, INT]],
])
const MAX_SERVICE_ARGUMENTS = 2
const LARGEST_SERVICE = 0xffff

export function builtInType(name: string, at: SourceLocation): FunctionType | undefined {
  const types = BUILT_INS.get(name)
  if (!types) return undefined
  const parameters = types.slice(1).map((type) => ({ name: undefined, type, at }))
  return functionReturning(types[0], parameters, name === '__svc')
}

export function call(problems: Problems, called: Expression, given: Expression[]): Expression {
  const callee = valueOf(problems, called)
  const { at } = called
  if (isInvalid(callee)) return callee
  if (callee.type.kind !== 'pointer' || callee.type.target.kind !== 'function') {
    const what = called.kind === 'variable' ? `'${called.variable.name}'` : 'This'
    problems.error(at, `${what} is ${quoted(called.type)}, not a function, so it cannot be called.`)
    return invalid(at)
  }
  const name = staticCallee(callee)
  const builtIn = name === undefined ? undefined : builtInType(name, at)
  const signature = builtIn ?? callee.type.target
  let values = checkArguments(problems, signature, name, given, at)
  if (name && (signature.variadic || !signature.prototyped))
    values = checkFormat(problems, name, values)
  const type = unqualified(signature.returns)
  if (type.kind === 'record' && !isComplete(type)) {
    problems.error(at, `This returns ${quoted(type)}, which is not defined here.`)
  }
  if (!builtIn || !name) return { kind: 'call', type, at, callee, arguments: values }
  if (name === '__svc') return serviceRequest(problems, values, at)
  const instruction = `${name.slice(2).toUpperCase()}()`
  return { kind: 'builtIn', type, at, instruction, arguments: values }
}

function checkArguments(
  problems: Problems,
  signature: FunctionType,
  name: string | undefined,
  given: Expression[],
  at: SourceLocation,
): Expression[] {
  const { prototyped, variadic } = signature
  const parameters = prototyped ? signature.parameters : []
  const who = name ? `'${name}'` : 'this function'
  const tooMany = given.length > parameters.length && prototyped && !variadic
  if (tooMany || given.length < parameters.length) {
    const wanted = `${variadic ? 'at least ' : ''}${counted(parameters.length, 'argument')}`
    problems.error(
      at,
      `This call gives ${counted(given.length, 'argument')}, but ${who} takes ${wanted}: ` +
        `${typeText(signature, name)}.`,
    )
  }
  return given.map((argument, index) => {
    if (index >= parameters.length) return promoteArgument(valueOf(problems, argument))
    const receiver = `Argument ${index + 1} of ${who}`
    return convertForAssignment(problems, parameters[index].type, argument, receiver)
  })
}

function serviceRequest(problems: Problems, values: Expression[], at: SourceLocation): Expression {
  const [service, ...rest] = values.map((value) => {
    const number = constantValue(value)
    const fitsWord = value.kind === 'numeric' && typeof number === 'bigint' && number >> 32n === 0n
    return fitsWord ? convert(value, UNSIGNED) : value
  })
  if (!service || isInvalid(service)) return invalid(at)
  if (service.kind !== 'constant' || service.value >>> 0 > LARGEST_SERVICE) {
    problems.error(
      service.at,
      'The number of a service is part of the SVC instruction, so it must be a constant ' +
        `from 0 to ${LARGEST_SERVICE}.`,
    )
  } else if (
    rest.length > MAX_SERVICE_ARGUMENTS ||
    rest.some(({ type }) => !isNative(type) && type.kind !== 'invalid')
  ) {
    problems.error(at, 'A service takes at most two 32-bit integers or pointers, in R0 and R1.')
  } else {
    return { kind: 'builtIn', type: INT, at, instruction: `SVC(${service.value})`, arguments: rest }
  }
  return invalid(at)
}
