/** The reference kernel, running programs that a test gives it. */
import { Layout } from '@sim/processes/layout'
import type { MachineConfig, Program } from '@sim/project/program'
import { built, project } from '@sim/project/testing/builds'
import type { FileTexts } from '@sim/source/files'
import { ObservedMachine } from '@sim/processes/observed-machine'
import { example } from '@sim/emulator/testing/projects'

export const CTRL_C = '\x03'

const LIBRARY_KERNEL: string[] = JSON.parse(example('isolation')['timeslice.json']).kernel
const C_HEADERS = '#include <stdio.h>\n#include <timeslice.h>\n'
const ASSEMBLY_HEADERS = '.include "beta.uasm"\n.include "services.uasm"\n'

export class System {
  readonly machine: ObservedMachine
  readonly layout: Layout

  constructor(readonly program: Program) {
    this.machine = new ObservedMachine(program)
    this.layout = new Layout(program)
  }

  static ofExample(id: string, config?: Partial<MachineConfig>): System {
    return System.of(example(id), config)
  }

  static of(files: FileTexts, config?: Partial<MachineConfig>): System {
    return new System(built({ 'timeslice.json': '', ...files }, { config }))
  }

  /** Process n runs `sources[n]`, which is C if it has a `main`, on console n. */
  static running(sources: string[], settings: object = {}): System {
    return System.of(projectOf(sources, settings))
  }

  /** The same build, at reset. */
  again(): System {
    return new System(this.program)
  }

  run(ticks: number): this {
    this.machine.run(Math.round(ticks * this.machine.config.timerPeriod))
    return this
  }

  type(console: number, text: string): this {
    for (const key of text) this.machine.typeKey(console, key.charCodeAt(0))
    return this
  }

  screen(console: number): string {
    return this.machine.console(console).text
  }

  /** The cycles that each process, and last the idle one, uses in the next so many ticks. */
  usage(ticks: number): number[] {
    const used = (): number[] =>
      Array.from(
        { length: this.layout.idle + 1 },
        (_, id) => this.machine.accounts().processes.find((p) => p.id === id)?.userCycles ?? 0,
      )
    const before = used()
    this.run(ticks)
    return used().map((cycles, id) => cycles - before[id])
  }

  /** Word `index` of a member of `CoreDumps[process]`. */
  dump(process: number, member: string, index = 0): number {
    const { types } = this.layout.kernel
    const table = this.layout.typeOf('CoreDumps')
    const type = table?.kind === 'array' ? types[table.element] : undefined
    if (type?.kind !== 'struct') throw new Error('CoreDumps is not an array of structs.')
    const { offset } = type.members.find(({ name }) => name === member)!
    const start = this.layout.addressOf('CoreDumps')! + process * type.size
    return this.machine.readWord(start + offset + 4 * index)!
  }
}

export function projectOf(sources: string[], settings: object = {}): FileTexts {
  const files = sources.map((source, id) =>
    source.includes('main(')
      ? [`p${id}.c`, C_HEADERS + source]
      : [`p${id}.uasm`, ASSEMBLY_HEADERS + source],
  )
  const programs = files.map(([file], id) => ({ name: `P${id}`, sources: [file], console: id }))
  const machine = { clock: true, tty: true, mmu: 'paged' }
  return project(
    { kernel: LIBRARY_KERNEL, programs, machine, ...settings },
    Object.fromEntries(files),
  )
}
