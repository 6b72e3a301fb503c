import type { Diagnostic } from '../source/diagnostic'
import { didYouMean } from '../source/suggestion'
import type { KernelDeclaration } from './kernel-declaration'
import { errorAt, type Plan } from './plan'
import type { Unit } from './program'

/** An error for the first name in timeslice.json that the kernel does not have. */
export function undeclaredName(
  { currentProcess, saveArea, processTable }: KernelDeclaration,
  kernel: Unit,
  locate: Plan['locate'],
): Diagnostic | undefined {
  const labels = kernel.symbols.filter(({ kind }) => kind === 'label')
  const variables = [...kernel.globals, ...labels].map(({ name }) => name)
  const members = kernel.types.flatMap((type) => ('members' in type ? type.members : []))
  const uses = [
    { path: ['currentProcess'], name: currentProcess || undefined },
    { path: ['saveArea'], name: saveArea },
    ...(['name', 'registers', 'state', 'pid'] as const).map((field) => ({
      path: ['processTable', field],
      name: processTable?.[field],
    })),
  ]
  for (const { path, name } of uses) {
    const isMember = path.length > 1 && path[1] !== 'name'
    const known = isMember ? members.map((member) => member.name) : variables
    if (typeof name !== 'string' || known.includes(name)) continue
    const message = `The kernel has no ${isMember ? 'member' : 'variable'} named '${name}'.`
    return errorAt(locate(path), message + didYouMean(name, known))
  }
  return undefined
}
