/**
 * Turns a region's blocks into one function, `run(target, budget)`. Each block is a labelled part of a
 * loop, in address order. A branch forward leaves the wasm blocks in between, and a branch back
 * repeats a loop. To get to a block other than a loop's first, `target` is set to its number, and the
 * top of each loop on the way passes control on.
 */
import { PAGE_SHIFT, WORD_ADDRESS_MASK, ZERO_REGISTER } from '../isa/architecture'
import { followingPc } from '../isa/decode'
import { Opcode } from '../isa/instructions'
import { PC_OFFSET } from '../machine/storage'
import { groupAccesses } from './access-groups'
import type { Block } from './blocks'
import { emitAlu } from './emit-alu'
import { emitMemoryAccess, emitPageGuard } from './emit-memory'
import { BUDGET, TARGET, Emitter, type Assumptions, type Exit } from './emitter'
import { BUDGET_OFFSET, WINDOW_BYTES } from './layout'
import { contains, nestLoops, type Nesting, type Part } from './loops'
import { RegisterFile } from './register-file'
import { transfersControl, type Site } from './sites'
import { FunctionWriter, Op, type Label } from './wasm-writer'

export interface Generated {
  module: Uint8Array<ArrayBuffer>
  exits: Exit[]
  /** The entry blocks, and what to pass as `target` for each, which is never 0. */
  entries: { site: Site; target: number }[]
}

const WEIGHT_OF_A_LOOP = 4

export function generate(blocks: Block[], assumptions: Assumptions): Generated {
  return new RegionWriter(blocks, assumptions).write()
}

class RegionWriter {
  private readonly code = new FunctionWriter(2)
  private readonly numberAt: Map<number, number>
  private readonly nesting: Nesting
  private readonly emitter: Emitter
  /** By block number. Targets count from 1, in address order. */
  private readonly targets = new Map<number, number>()
  private readonly guarded: Set<number>

  constructor(
    private readonly blocks: Block[],
    private readonly assumptions: Assumptions,
  ) {
    this.numberAt = new Map(blocks.map(({ address }, number) => [address, number]))
    this.nesting = nestLoops(blocks, this.numberAt)
    const weightOf = ({ parent }: Part): number =>
      parent ? WEIGHT_OF_A_LOOP * weightOf(parent) : 1
    const registers = new RegisterFile(this.code, blocks, this.nesting.leaves.map(weightOf))
    this.emitter = new Emitter(this.code, registers, assumptions)
    this.guarded = assumptions.mapping === 'paged' ? reachedFromOtherPages(blocks) : new Set()
    this.nesting.leaves.forEach((leaf, number) => {
      if (leaf.parent!.targets.includes(number)) this.targets.set(number, this.targets.size + 1)
    })
  }

  write(): Generated {
    const { code, emitter } = this
    emitter.registers.loadLocals()
    code.block(emitter.exitLabel, true)
    this.writeLoop(this.nesting.root)
    code.op(Op.unreachable).end()
    emitter.registers.storeLocals()
    code.constant(0).get(BUDGET).store(BUDGET_OFFSET)

    const entries = this.blocks.flatMap(({ isEntry, sites }, number) =>
      isEntry ? [{ site: sites[0], target: this.targets.get(number)! }] : [],
    )
    return {
      module: code.toModule(emitter.assumptions.layout.wasmPages),
      exits: emitter.exits,
      entries,
    }
  }

  /** A part is the label of the wasm block that ends where it starts. A loop's top is its `parts`. */
  private writeLoop(loop: Part): void {
    const { code } = this
    code.loop(loop.parts)
    for (const part of [...loop.parts].reverse()) code.block(part)
    this.writeDispatch(loop)
    for (const part of loop.parts) {
      code.end()
      if (part.parts.length > 0) this.writeLoop(part)
      else this.writeBlock(part.first)
    }
    code.end()
  }

  private writeDispatch(loop: Part): void {
    const { code, targets } = this
    const partWith = (number: number): Part => {
      let part = this.nesting.leaves[number]
      while (part.parent !== loop) part = part.parent!
      return part
    }
    if (!loop.parent) {
      code
        .get(TARGET)
        .with(Op.sub, 1)
        .branchTable([...targets.keys()].map(partWith))
      return
    }
    const numbers = [...loop.targets].sort((a, b) => a - b)
    numbers.forEach((number, i) => {
      const part = partWith(number)
      if (i === numbers.length - 1) code.branch(part)
      else if (contains(part, numbers[i + 1])) return
      else code.get(TARGET).with(Op.leU, targets.get(number)!).branchIf(part)
    })
  }

  private writeBlock(number: number): void {
    const { code, emitter } = this
    const { address, sites, target, following } = this.blocks[number]
    if (this.guarded.has(address)) emitPageGuard(emitter, sites[0])
    emitter.unfinished = sites.length
    code.get(BUDGET).with(Op.sub, sites.length).set(BUDGET)
    emitter.exitIf('budget', address, () => code.get(BUDGET).with(Op.ltS, 0))

    const groups = groupAccesses(sites)
    for (const site of sites) {
      const group = groups.get(site)
      if (group) emitMemoryAccess(emitter, site, group)
      else if (!transfersControl(site)) emitAlu(emitter, site)
      emitter.unfinished--
    }
    const last = sites.at(-1)!
    if (last.instruction.form === 'jump') this.writeJump(last)
    if (last.instruction.form === 'branch') this.writeBranch(number, last, target)
    if (following !== undefined) this.goTo(number, following)
  }

  /** Copies Ra to the scratch local, and then writes the link, which may go to the same register. */
  private readThenLink(site: Site): void {
    const { registers, scratch } = this.emitter
    registers.read(site.ra).set(scratch)
    const link = followingPc(site.address | this.assumptions.mode)
    registers.write(site.rc, () => this.code.constant(link))
  }

  private writeBranch(from: number, site: Site, target: number | undefined): void {
    const { code } = this
    this.readThenLink(site)
    if (target === undefined) return
    if (site.ra === ZERO_REGISTER) return this.goTo(from, target)
    const notTaken: Label = {}
    code.block(notTaken).get(this.emitter.scratch)
    if (site.instruction.opcode === Opcode.BNE) code.op(Op.eqz)
    code.branchIf(notTaken)
    this.goTo(from, target)
    code.end()
  }

  private writeJump(site: Site): void {
    const { code, emitter } = this
    const [address, scratch] = [emitter.addressLocal(0), emitter.scratch]
    const { mode, kalways, jumpTable } = this.assumptions
    const window = (site.address & -WINDOW_BYTES) | mode
    this.readThenLink(site)
    code.get(scratch).with(Op.and, WORD_ADDRESS_MASK | mode)
    if (kalways) code.with(Op.or, mode)
    code.set(scratch)

    const elsewhere: Label = {}
    code.block(elsewhere)
    code.get(scratch).with(Op.sub, window).tee(address)
    code.with(Op.geU, WINDOW_BYTES).branchIf(elsewhere)
    code.get(address).with(Op.shrU, 1).load(jumpTable, 2).tee(TARGET)
    code.branchIf(this.nesting.root.parts).end()
    code.constant(0).get(scratch).store(PC_OFFSET)
    emitter.exit('leave', -1)
  }

  private goTo(from: number, address: number): void {
    const to = this.numberAt.get(address)
    if (to === undefined) return this.emitter.exit('leave', address)
    const target = this.targets.get(to)
    if (target !== undefined) this.code.constant(target).set(TARGET)
    let part = this.nesting.leaves[to]
    while (!contains(part.parent!, from)) part = part.parent!
    this.code.branch(to > from ? part : part.parent!.parts)
  }
}

/** The addresses of the blocks to which control can come from another page of the region. */
function reachedFromOtherPages(blocks: Block[]): Set<number> {
  const samePage = (a: number, b: number): boolean => a >>> PAGE_SHIFT === b >>> PAGE_SHIFT
  const reached = new Set<number>()
  if (samePage(blocks[0].address, blocks.at(-1)!.address)) return reached
  for (const { address, isEntry, target, following } of blocks) {
    if (isEntry) reached.add(address)
    for (const to of [target, following]) {
      if (to !== undefined && !samePage(address, to)) reached.add(to)
    }
  }
  return reached
}
