/**
 * A random machine with a random kernel and two random programs. Under an MMU the programs have the
 * same virtual addresses, and the kernel keeps switching between them and changing their maps.
 */
import { DeviceRegister, LP, PAGE_BYTES, SP, XP, ZERO_REGISTER } from '../../isa/architecture'
import type { Bootable } from '../../machine/contract'
import type { MachineConfig } from '../../project/program'
import type { Dice } from './dice'
import { RandomCode } from './random-code'

const KERNEL = 0x80000000
const CUR = 0x40
const MAPS = 0x80
const PAGES = 8
const KERNEL_CODE = 0x400
const SPACE_BYTES = PAGES * PAGE_BYTES
/** Within a space, the kernel's too. Code and the stack begin just short of a page's end. */
const CODE = PAGE_BYTES - 0x100
const DATA = 4 * PAGE_BYTES
const STACK = 6 * PAGE_BYTES - 0x30

export interface RandomSystem extends Bootable {
  /** Where the kernel starts afresh. */
  restart: number
  /** A physical address worth watching or changing: code, data, a stack or a page map. */
  someAddress(): number
}

function randomConfig(dice: Dice): MachineConfig {
  return {
    memoryBytes: 6 * SPACE_BYTES - dice.pick([0, 0, 4, PAGE_BYTES + 8]),
    clock: !dice.oneIn(8),
    timerPeriod: dice.between(1, dice.pick([100, 1000, 3000])),
    tty: dice.oneIn(2),
    mul: !dice.oneIn(10),
    div: !dice.oneIn(10),
    xnor: true,
    kalways: dice.oneIn(12),
    annotate: false,
    mmu: dice.pick(['none', 'segmented', 'paged', 'paged']),
    layout: dice.pick(['lecture', 'segmented']),
    vectors: dice.pick(['branches', 'table']),
    branchOpcodes: dice.pick(['modern', 'classic']),
    consoles: 2,
    seed: dice.word(),
  }
}

export function randomSystem(dice: Dice): RandomSystem {
  const config = randomConfig(dice)
  const { mmu, memoryBytes } = config
  const memory = new Int32Array(memoryBytes / 4)
  const places = [SPACE_BYTES, dice.pick([2, 5]) * SPACE_BYTES]
  const origins = places.map((place) => (mmu === 'none' || config.kalways ? place : 0))
  const codeRanges: [number, number][] = []
  const place = ({ words }: RandomCode, address: number): void => {
    memory.set(words, address / 4)
    codeRanges.push([address, address + 4 * words.length])
  }
  const pointerFrom = (origin: number) => (wild: boolean) => {
    if (!wild) return origin + DATA + dice.pick([0x100, PAGE_BYTES]) + dice.pick([0, 0, 1, KERNEL])
    const edges = [0, MAPS, origin + CODE + 0x80, origin + SPACE_BYTES, memoryBytes, KERNEL, -16]
    return dice.pick([...edges, 3 * PAGE_BYTES + MAPS, origin + DATA]) + dice.between(-12, 12)
  }

  const mains = places.map((address, process) => {
    const origin = origins[process]
    const code = new RandomCode(dice, config, origin + CODE, pointerFrom(origin))
    for (let count = dice.between(1, 5); count > 0; count--) code.procedure()
    const main = code.here
    code.constant(origin + STACK, SP)
    code.statements(0, true)
    code.branch('BEQ', ZERO_REGISTER, code.procedures.at(-1)!, LP)
    code.branch('BEQ', ZERO_REGISTER, main)
    place(code, address + CODE)
    return main
  })

  const entryFor = (process: number, page: number): number => {
    const frame = dice.oneIn(12) ? dice.below(7 * PAGES) : places[process] / PAGE_BYTES + page
    const flags = dice.oneIn(12) ? dice.below(16) : 3
    // Page 3 lets a process write to its own page map.
    return (page === 3 ? 0 : frame * PAGE_BYTES) | flags
  }
  const mapOf = (process: number): number => MAPS + 4 * PAGES * process
  for (let i = 0; i < 2 * PAGES; i++) memory[MAPS / 4 + i] = entryFor(i >> 3, i % PAGES)

  const kernel = new RandomCode(dice, config, KERNEL_CODE, pointerFrom(0))
  const store = (value: number, address: number): void => {
    kernel.constant(value, 26)
    kernel.emit('ST', ZERO_REGISTER, address, 26)
  }
  const switchTo = (process: number): void => {
    store(process, CUR)
    if (mmu === 'segmented') {
      store(places[process] + dice.pick([0, 0, 0, 2, KERNEL]), DeviceRegister.base)
      store(dice.pick([SPACE_BYTES, STACK + 0x42, -1, CODE + 0x200]), DeviceRegister.bounds)
    } else if (mmu === 'paged') {
      const page = dice.below(PAGES)
      store(entryFor(dice.oneIn(4) ? 1 - process : process, page), mapOf(process) + 4 * page)
      store(mapOf(process), DeviceRegister.pageMap)
      store(dice.pick([PAGES, PAGES, 6, -1]), DeviceRegister.pageCount)
    }
    kernel.constant(mains[process], XP)
    kernel.emit('JMP', XP, 0, ZERO_REGISTER)
  }
  const switches = [0, 1, 0, 1].map((process) => {
    const start = kernel.here
    switchTo(process)
    return start
  })
  const restart = kernel.here
  kernel.words.push(6) // RANDOM()
  kernel.emit('ANDC', 0, 3, 0)
  for (const start of switches) {
    kernel.branch('BEQ', 0, start)
    kernel.emit('SUBC', 0, 1, 0)
  }
  const vectors = new RandomCode(dice, config, 0, pointerFrom(0))
  for (let vector = 0; vector < 6; vector++) {
    const handler = vector === 0 ? restart : kernel.here
    if (config.vectors === 'table') vectors.words.push(handler)
    else vectors.branch('BEQ', ZERO_REGISTER, handler)
    if (dice.oneIn(3)) kernel.statements(1, false)
    kernel.words.push(3) // CYCLE()
    kernel.emit('ANDC', 0, dice.pick([1, 7, 31]), 0)
    kernel.branch('BEQ', 0, restart)
    if (dice.oneIn(3)) kernel.emit('SUBC', XP, 4, XP)
    kernel.emit('JMP', XP, 0, ZERO_REGISTER)
  }
  place(kernel, KERNEL_CODE)
  memory.set(vectors.words)

  const someAddress = (): number => {
    const [start, end] = dice.pick(codeRanges)
    const data = dice.pick(places) + dice.pick([DATA + 0x100, DATA + PAGE_BYTES, STACK])
    const others = dice.oneIn(4) ? MAPS : data
    return (dice.oneIn(2) ? dice.between(start, end) : others + dice.below(64)) & ~3
  }
  const guarded = dice.oneIn(4) ? [someAddress()] : []
  return {
    config,
    image: new Uint8Array(memory.buffer),
    protectedRanges: guarded.map((start) => ({ start, end: start + 4 })),
    restart: (restart | KERNEL) >>> 0,
    someAddress,
  }
}
