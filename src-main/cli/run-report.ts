import { REGISTER_COUNT } from '@sim/isa/architecture'
import { waitsForKey } from '@sim/emulator/batch-run'
import { checkoffOf } from '@sim/machine/checkoff'
import { positionOf } from '@sim/emulator/running/position'
import type { SavedRun } from '@sim/snapshot/snapshot'
import type { Diagnostic, SourceLine } from '@sim/source/diagnostic'
import { splitLines } from '@sim/source/files'
import { counted, grouped, hex } from '@sim/source/format'
import type { ObservedMachine } from '@sim/processes/observed-machine'
import type { Diagnosis } from '@sim/processes/diagnoses/diagnoser'

const STOPS = { ready: 'cycles', halted: 'halt', faulted: 'fault' } as const

function kernelCycles(machine: ObservedMachine): number {
  return Object.values(machine.accounts().kernelCycles).reduce((sum, cycles) => sum + cycles)
}

/**
 * What `run --json` prints, apart from the consoles. Course scripts read these fields: add to them,
 * never change them.
 */
export function jsonReport(run: SavedRun, diagnoses: Diagnosis[], runSeconds: number): object {
  const { machine, program } = run
  const accounts = machine.accounts()
  return {
    stop: STOPS[machine.status],
    cycles: machine.cycles,
    pc: machine.pc,
    registers: Array.from({ length: REGISTER_COUNT }, (_, index) => machine.register(index)),
    processes: accounts.processes,
    kernelCycles: kernelCycles(machine),
    kernelCyclesByCause: accounts.kernelCycles,
    ticks: accounts.ticks,
    missedTicks: accounts.missedTicks,
    fault: machine.fault && { ...machine.fault, ...faultLine(run, diagnoses) },
    diagnoses,
    checkoff: checkoffOf(program, machine),
    stateHash: machine.stateHash(),
    engine: machine.engine,
    runSeconds,
  }
}

/** How the run ended and, when there were processes, who used the CPU. */
export function summary(machine: ObservedMachine): string {
  const { processes, missedTicks } = machine.accounts()
  const ending = { ready: 'Stopped', halted: 'Halted', faulted: 'Faulted' }[machine.status]
  const r0 = `R0 = ${hex(machine.register(0))} (${machine.register(0) | 0})`
  const lines = [
    `${ending} after ${counted(machine.cycles, 'cycle')}: PC = ${hex(machine.pc)}, ${r0}.`,
  ]
  if (processes.some(({ userCycles }) => userCycles > 0)) {
    const rows = [...processes, { name: 'kernel', userCycles: kernelCycles(machine) }]
    const nameWidth = Math.max(...rows.map(({ name }) => name.length))
    for (const { name, userCycles } of rows) {
      const cycles = grouped(userCycles).padStart(grouped(machine.cycles).length)
      const share = ((100 * userCycles) / machine.cycles).toFixed(1).padStart(5)
      lines.push(`  ${name.padEnd(nameWidth)}  ${cycles} cycles  ${share}%`)
    }
  }
  if (waitsForKey(machine)) lines.push('It is waiting for a key. --input TEXT types some.')
  if (missedTicks > 0) lines.push(`${counted(missedTicks, 'timer tick')} lost.`)
  return lines.join('\n')
}

/** The line of the instruction that faulted, or where no line made it, the kernel's that led there. */
function faultLine({ machine, program }: SavedRun, diagnoses: Diagnosis[]): SourceLine | undefined {
  const cause = diagnoses.findLast(({ kind }) => kind === 'fault' || kind === 'stray-jump')
  return (
    positionOf(machine, program.debug)?.source ?? (cause && { file: cause.file, line: cause.line })
  )
}

/** Each diagnosis as a warning at its line, then any fault as an error. */
export function runDiagnostics(run: SavedRun, diagnoses: Diagnosis[]): Diagnostic[] {
  const { machine, program } = run
  const at = (
    { file, line }: SourceLine,
    severity: Diagnostic['severity'],
    message: string,
  ): Diagnostic => {
    const { sources } = program.debug
    const text = splitLines(Object.hasOwn(sources, file) ? sources[file] : '')[line - 1] ?? ''
    return {
      file,
      line,
      column: text.length - text.trimStart().length + 1,
      length: 1,
      severity,
      message,
    }
  }
  const warnings = diagnoses.map((each) => at(each, 'warning', `${each.message} [${each.kind}]`))
  if (!machine.fault) return warnings
  const message = positionOf(machine, program.debug)
    ? machine.fault.message
    : `${machine.fault.message.replace(/\.$/, '')}. No source line made the instruction at ${hex(machine.pc)}.`
  return [
    ...warnings,
    at(faultLine(run, diagnoses) ?? { file: program.entry, line: 1 }, 'error', message),
  ]
}
