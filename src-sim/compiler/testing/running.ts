import type { Machine } from '../../machine/contract'
import { createMachine } from '../../machine/create-machine'
import type { Program } from '../../project/program'
import { build, project } from '../../project/testing/builds'
import type { FileTexts } from '../../source/files'

const MAX_CYCLES = 400_000_000

/** A string is a lone main.c. Several files make one kernel, in their order. */
export function filesOf(sources: string | FileTexts): FileTexts {
  if (typeof sources === 'string') return { 'main.c': sources }
  return project({ kernel: Object.keys(sources).filter((path) => !path.endsWith('.h')) }, sources)
}

/** Throws if there are errors. */
export function compiled(sources: string | FileTexts): Program {
  const { program, diagnostics } = build(filesOf(sources))
  if (program) return program
  throw new Error(
    diagnostics.map((each) => `${each.line}:${each.column}: ${each.message}`).join('\n'),
  )
}

/** Runs to the HALT after main(), and throws if it does not get there. */
export function run(sources: string | FileTexts): {
  result: number
  output: string
  machine: Machine
} {
  const machine = createMachine(compiled(sources))
  machine.run(MAX_CYCLES)
  if (machine.status !== 'halted') throw new Error(machine.fault?.message ?? 'It never halts.')
  return { result: machine.register(0) | 0, output: machine.console(0).text, machine }
}

/** Each as `line:column: severity: message`. */
export function messages(sources: string | FileTexts): string[] {
  return build(filesOf(sources)).diagnostics.map(
    ({ line, column, severity, message }) => `${line}:${column}: ${severity}: ${message}`,
  )
}

export function assemblyOf(source: string): string {
  return compiled(source).debug.sources['<generated>/kernel/main.c.uasm']
}
