/** Links the kernel and each user program, and gives each its place in physical memory. */
import { PAGE_BYTES } from '../isa/architecture'
import type { FileSource } from '../source/files'
import { isCPath } from '../source/source-names'
import { FileCache } from './file-cache'
import { linkUnit, type LinkedUnit, type UnitRequest } from './link-unit'
import { roundUp } from './machine-config'
import type { Plan } from './plan'
import type { AddressRange, BuildOptions, MachineConfig } from './program'
import { kernelPlan, programPlan } from './unit-plans'

const KERNEL_HEAP_BYTES = 16 << 10
const KERNEL_STACK_BYTES = 4 << 10
/** Without an MMU. */
const PROGRAM_ALIGNMENT = 16
const CACHED_CHARACTERS = 4 << 20

export interface PlacedUnit extends LinkedUnit {
  name: string
  origin: number
  range: AddressRange
}

const linkedUnits = new FileCache<LinkedUnit>(CACHED_CHARACTERS, ({ assembled }) =>
  assembled ? assembled.assembly.bytes.length + 40 * assembled.assembly.spans.length : 0,
)

/** The kernel, then the programs in table order. */
export function placeUnits(
  { manifest, lone }: Plan,
  chosen: Partial<MachineConfig>,
  files: FileSource,
  { defines: macros = {}, includeFolders = [] }: BuildOptions = {},
): PlacedUnit[] {
  const { programs, dialect } = manifest
  const vectors = chosen.vectors ?? 'branches'
  const comments = dialect.comments === 'auto' ? undefined : dialect.comments
  const place = (request: UnitRequest, start: number, granule: number): PlacedUnit => {
    const unit = linkedUnits.get(JSON.stringify(request), files, (read) => linkUnit(request, read))
    const size = (unit.assembled?.layout.end ?? request.origin) - request.origin
    const range = { start, end: start + roundUp(size, granule) }
    return { ...unit, name: request.name, origin: request.origin, range }
  }

  const kernel = place(
    {
      ...kernelPlan(manifest, chosen),
      origin: 0,
      bare: lone && !isCPath(manifest.kernel[0]),
      vectors,
      programs: programs.map(({ name, console, priority }) => ({ name, console, priority })),
      room:
        programs.length > 0
          ? { kind: 'fixed', heapBytes: KERNEL_HEAP_BYTES, stackBytes: KERNEL_STACK_BYTES }
          : { kind: 'rest', memoryBytes: chosen.memoryBytes },
      macros,
      includeFolders,
      comments,
      branches: chosen.branchOpcodes,
      layout: chosen.layout,
    },
    0,
    1,
  )

  const { options, branches } = kernel.assembled?.assembly ?? {}
  const mmu = chosen.mmu ?? (options?.segmentation ? 'segmented' : 'none')
  // Without an MMU, hand-written assembly goes lowest, where 16-bit literals can reach its labels.
  const staysLow = (sources: string[]): number => Number(mmu === 'none' && !sources.every(isCPath))
  const loadOrder = [...programs].sort((a, b) => staysLow(b.sources) - staysLow(a.sources))
  const placed: PlacedUnit[] = []
  let end = kernel.range.end
  for (const program of loadOrder) {
    const { heapBytes, stackBytes } = program
    const start = roundUp(end, mmu === 'none' ? PROGRAM_ALIGNMENT : PAGE_BYTES)
    const unit = place(
      {
        ...programPlan(program),
        origin: mmu === 'none' ? start : 0,
        bare: false,
        vectors,
        programs: [],
        room: { kind: 'fixed', heapBytes, stackBytes },
        macros,
        includeFolders,
        comments,
        branches,
      },
      start,
      mmu === 'paged' ? PAGE_BYTES : 1,
    )
    placed[programs.indexOf(program)] = unit
    end = unit.range.end
  }
  return [kernel, ...placed]
}
