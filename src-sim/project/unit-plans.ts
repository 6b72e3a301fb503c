/** What each unit is made from, before anything is compiled. */
import type { CompileRequest } from '../compiler/contract'
import { readNumber } from '../compiler/types/number-text'
import { hex } from '../source/format'
import { consolesUsed } from './machine-config'
import type { Manifest, ProgramSettings } from './manifest'
import type { MachineConfig } from './program'

export interface UnitPlan {
  name: string
  mode: CompileRequest['mode']
  sources: string[]
  /** Symbols in its assembly, and macros in its C. */
  defines: Record<string, number>
}

export function kernelPlan(manifest: Manifest, chosen: Partial<MachineConfig>): UnitPlan {
  return {
    name: 'kernel',
    mode: 'kernel',
    sources: manifest.kernel,
    defines: {
      ...manifest.defines,
      PROGRAM_COUNT: manifest.programs.length,
      CONSOLE_COUNT: chosen.consoles ?? consolesUsed(manifest),
      VECTOR_TABLE: Number(chosen.vectors === 'table'),
      PAGED_MMU: Number(chosen.mmu === 'paged'),
    },
  }
}

export function programPlan({ name, sources, defines }: ProgramSettings): UnitPlan {
  return { name, mode: 'user', sources, defines }
}

/** The unit's `defines` as C would write them. */
export function macrosOf({ defines }: UnitPlan): Record<string, string> {
  return Object.fromEntries(
    Object.entries(defines).map(([name, value]) => [
      name,
      value < 0 ? `(${value})` : value > 0x7fffffff ? hex(value) : `${value}`,
    ]),
  )
}

/** The macros that assembly can have as symbols: those that are 32-bit numbers. */
export function symbolsAmong(macros: Record<string, string>): Record<string, number> {
  return Object.fromEntries(
    Object.entries(macros).flatMap(([name, text]) => {
      const number = readNumber(text.replace(/^-/, ''))
      if (name.includes('(') || 'error' in number || number.type.kind !== 'integer') return []
      return number.value < 2 ** 32
        ? [[name, Number(number.value) * (text[0] === '-' ? -1 : 1)]]
        : []
    }),
  )
}
