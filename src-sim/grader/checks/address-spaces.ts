/** Whenever a process runs, the paged MMU shows it all of its own memory and nobody else's. */
import { z } from 'zod'
import { PAGE_BYTES, PAGE_WORDS, PageFlag, WORD_BYTES } from '../../isa/architecture'
import type { AddressSpace } from '../../machine/contract'
import { counted, grouped, hex } from '../../source/format'
import { NOWHERE, type Layout } from '../../processes/layout'
import { checkKind } from './check-kind'
import { readCurrent } from '../../processes/kernel/current-process'
import { entryNamedBy } from '../../processes/kernel/description'
import { initialWord } from '../../processes/kernel/code'
import { endOf, variableAt } from '../../processes/kernel/variables'
import type { ObservedMachine } from '../../processes/observed-machine'

type PagedSpace = Extract<AddressSpace, { kind: 'paged' }>

const RETURNS_EXAMINED = 100
const PAGES_EXAMINED = 4096

const schema = z.strictObject({
  kind: z
    .literal('address-spaces')
    .describe(
      "At each of the first 100 returns to user mode, the paged MMU shows process Cur all of its own pages, writable, and nobody else's; the idle process has no map.",
    ),
})

export const addressSpaces = checkKind(schema, (_, trial) => {
  const { layout } = trial
  const playback = trial.boot()
  const { machine } = playback
  let switchedWell = false
  let chosen = NOWHERE
  for (let returns = 0; returns < RETURNS_EXAMINED; returns++) {
    if (returns > 0) playback.runUntil({ kernelEntry: true }, trial.cycles)
    const cause = machine.kernelStay?.cause
    const previous = chosen
    if (playback.runUntil({ userReturn: true }, trial.cycles) !== 'userReturn') break
    // The map is what is being judged, so the kernel's variable says whose it ought to be.
    const { current } = layout.description
    chosen =
      (current && entryNamedBy(layout.description, readCurrent(machine.memory, current))) ??
      machine.process
    const problem = layout.programs[chosen]
      ? wrongSpace(layout, machine, chosen)
      : wrongIdleSpace(layout, machine)
    switchedWell ||= !problem && cause === 'timer' && chosen !== previous
    if (!problem) continue
    const advice =
      switchedWell && cause === 'service' && chosen !== layout.idle
        ? ' A service request led to this switch, and not a tick.'
        : ''
    const when = `${layout.nameOf(chosen)} got the CPU at cycle ${grouped(machine.cycles)}`
    return { message: `${when}, but ${problem}${advice}`, cycle: machine.cycles }
  }
  trial.recording({ mustFinish: true }) // So that a kernel that never gets as far as a process is reported.
  return undefined
})

function wrongIdleSpace(layout: Layout, machine: ObservedMachine): string | undefined {
  if (layout.linkedAt(machine.translate(machine.pc, machine.userSpace())) === layout.idle)
    return undefined
  return "the MMU still held a process's page map. The idle loop is in the kernel's memory and has no map, so `MMU_PAGE_MAP` must be 0 while it runs."
}

function wrongSpace(layout: Layout, machine: ObservedMachine, process: number): string | undefined {
  const space = machine.userSpace()
  if (space.kind !== 'paged' || space.pageMap === 0)
    return "`MMU_PAGE_MAP` was 0. With no page map its addresses are physical, and address 0 is the kernel's reset vector."

  const holder = layout.routineAt(space.pageMap)
  if (
    layout.description.stacks.some(
      ({ start, end }) => space.pageMap >= start && space.pageMap < end,
    )
  )
    return "its page map was a local variable, on the kernel's stack, where the next handler will overwrite it. A map must last as long as its process."

  const owner = layout.linkedAt(machine.translate(0, space))
  const seenAtZero =
    owner !== NOWHERE && layout.programs[owner]?.range.start === machine.translate(0, space)
  if (owner !== process && seenAtZero)
    return `the MMU held a map of ${layout.nameOf(owner)}'s memory, so it ran ${layout.nameOf(owner)}'s code on ${layout.nameOf(owner)}'s data. Each process needs a map of its own, loaded after \`Cur\` changes.`

  const { start, end } = layout.unitOf(process).range
  const pages = Math.ceil((end - start) / PAGE_BYTES)
  if (space.pageCount < pages)
    return `\`MMU_PAGE_COUNT\` was ${space.pageCount}, and it has ${counted(pages, 'page')}. Its stack, in the last of them, is out of reach.`
  for (let page = 0; page < pages; page++) {
    const problem = wrongEntry(layout, machine, space, page, process)
    if (!problem) continue
    const misplaced = holder === undefined || holder === layout.description.table?.name
    return misplaced
      ? `${problem} Is the map really at ${hex(space.pageMap)}? \`MMU_PAGE_MAP\` must hold the address of its first entry.`
      : problem
  }
  return leak(layout, machine, space, pages, process)
}

/** A page may be a copy, in a frame that is no program's and no other process's. */
function wrongEntry(
  layout: Layout,
  machine: ObservedMachine,
  space: PagedSpace,
  page: number,
  process: number,
): string | undefined {
  const physical = layout.unitOf(process).range.start + page * PAGE_BYTES
  const entry = machine.readWord(space.pageMap + page * WORD_BYTES) ?? 0
  const holds = `entry ${page} of its page map was ${hex(entry)}`
  if (entry === 0)
    return `${holds}. Its page ${page} was loaded at ${hex(physical)}, and nothing leads there.`
  const target = entry - (entry % PAGE_BYTES)
  if (target !== physical && !isPrivateCopy(layout, machine, target, physical, process))
    return `${holds}, which leads to physical address ${hex(target)}. Its page ${page} was loaded at ${hex(physical)}.`
  if (!(entry & PageFlag.valid))
    return `${holds}. The address is right, but without \`PAGE_VALID\` the MMU ignores the entry.`
  if (!(entry & PageFlag.writable))
    return `${holds}. Without \`PAGE_WRITABLE\`, every store to that page is a fault.`
  return undefined
}

function isPrivateCopy(
  layout: Layout,
  machine: ObservedMachine,
  frame: number,
  original: number,
  process: number,
): boolean {
  const { roster } = machine.processes
  const words = Array.from({ length: PAGE_WORDS }, (_, index) => index * WORD_BYTES)
  // Once the process has run, it may have changed anything but its code.
  const isFresh = (roster.process(process)?.userCycles ?? 0) === 0
  const isCopy = words.every(
    (at) =>
      !(isFresh || layout.isCode(original + at)) ||
      machine.readWord(frame + at) === initialWord(layout.program, original + at),
  )
  const holder = variableAt(layout.description.variables, frame)
  const isFree =
    layout.linkedAt(frame) === NOWHERE
      ? frame < machine.config.memoryBytes
      : !!holder && frame + PAGE_BYTES <= endOf(holder)
  const isMappedBy = (other: number, address: number): boolean => {
    const space = machine.spaceOf(other)
    return !!space && machine.translate(address, space) === frame
  }
  const isShared = layout.programs.some(({ range }, other) =>
    Array.from(
      { length: (range.end - range.start) / PAGE_BYTES },
      (_, page) => page * PAGE_BYTES,
    ).some(
      (address) =>
        (other !== process || range.start + address !== original) && isMappedBy(other, address),
    ),
  )
  return isCopy && isFree && !isShared
}

function leak(
  layout: Layout,
  machine: ObservedMachine,
  space: PagedSpace,
  pages: number,
  process: number,
): string | undefined {
  for (let page = pages; page < Math.min(space.pageCount, PAGES_EXAMINED); page++) {
    const owner = layout.linkedAt(machine.translate(page * PAGE_BYTES, space))
    if (owner < 0 || owner === process) continue
    const victim = owner === layout.idle ? 'the kernel' : layout.nameOf(owner)
    return `its address ${hex(page * PAGE_BYTES)} led into ${victim}'s memory. It has ${counted(pages, 'page')}, and \`MMU_PAGE_COUNT\` was ${grouped(space.pageCount)}.`
  }
  return undefined
}
