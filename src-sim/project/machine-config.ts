/** The hardware for a build: `.options`, overruled by timeslice.json, overruled by the caller. */
import type { Assembly } from '../assembler/contract'
import { DEFAULT_MEMORY_BYTES, DEFAULT_TIMER_PERIOD, MAX_MEMORY_BYTES } from '../isa/architecture'
import type { Manifest } from './manifest'
import type { MachineConfig } from './program'

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple
}

/** The memory of a machine whose size nobody chose: whole MiBs that hold `bytes`. */
export function memoryToHold(bytes: number): number {
  return Math.min(MAX_MEMORY_BYTES, roundUp(Math.max(1, bytes), DEFAULT_MEMORY_BYTES))
}

/** What is settled before any source is read. */
export function chosenSettings(
  manifest: Manifest,
  overrides: Partial<MachineConfig> = {},
): Partial<MachineConfig> {
  const { branches } = manifest.dialect
  const settings = [
    { ...manifest.machine, branchOpcodes: branches === 'auto' ? undefined : branches },
    overrides,
  ].flatMap((source) => Object.entries(source).filter(([, value]) => value !== undefined))
  const chosen: Partial<MachineConfig> = Object.fromEntries(settings)
  return chosen.mmu === 'segmented' ? { layout: 'segmented', ...chosen } : chosen
}

export function consolesUsed({ programs }: Manifest): number {
  return 1 + Math.max(0, ...programs.map((program) => program.console))
}

/** `assemblies` has the kernel's first. */
export function machineConfig(
  manifest: Manifest,
  chosen: Partial<MachineConfig>,
  assemblies: Assembly[],
  memoryBytes: number,
): MachineConfig {
  const [{ options, layout, branches, libraryLacksXnor }] = assemblies
  return {
    memoryBytes,
    clock: options.clock ?? false,
    timerPeriod: DEFAULT_TIMER_PERIOD,
    tty: options.tty ?? false,
    mul: options.mul ?? true,
    div: options.div ?? true,
    xnor: options.xnor ?? (!libraryLacksXnor || assemblies.some((unit) => unit.usesBuiltInXnor)),
    kalways: options.kalways ?? false,
    annotate: options.annotate ?? false,
    mmu: options.segmentation ? 'segmented' : 'none',
    layout,
    vectors: 'branches',
    branchOpcodes: branches,
    consoles: consolesUsed(manifest),
    seed: 1,
    ...chosen,
  }
}
