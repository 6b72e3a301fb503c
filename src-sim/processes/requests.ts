/** Reads service requests as the hardware has them: their number, argument and place. */
import { LP, SP, WORD_ADDRESS_MASK, WORD_BYTES, ZERO_REGISTER } from '../isa/architecture'
import { decode } from '../isa/decode'
import { Opcode } from '../isa/instructions'
import type { Core } from '../machine/core'
import { mapAddress, userMapping } from '../machine/mmu'
import type { KernelDescription } from './kernel/description'
import { NONE, type ThreadRecord } from './records'
import type { Waits } from './waits'

export const MAX_REQUEST_SITES = 1024
const SERVICE_NUMBER_MASK = 0xffff

export class Requests {
  /** The thread that last made a request from each place, to find the parent of a fork. */
  sites = new Map<number, number>()

  constructor(
    private readonly core: Core,
    private readonly kernel: KernelDescription,
    private readonly waits: Waits,
  ) {}

  /** Whether the instruction before the PC is a request. */
  precedesPc(): boolean {
    return this.userWord(this.core.pc - WORD_BYTES) >>> 26 === Opcode.SVC
  }

  /** The thread that last made that request, with this stack. */
  lastMaker(): number {
    return this.sites.get(this.siteAt(this.core.pc - WORD_BYTES)) ?? NONE
  }

  /** A thread has just trapped on an SVC. */
  note(thread: ThreadRecord): void {
    const { pc, registers, leftAt } = thread
    const service = this.userWord(pc) & SERVICE_NUMBER_MASK
    const { semaphores } = this.kernel
    const isSemaphore = service === semaphores?.wait || service === semaphores?.signal
    // A request that the kernel backed up is the same request.
    if (thread.service !== service) thread.askedAt = leftAt
    thread.service = service
    thread.argument = registers[isSemaphore ? this.argumentRegister(pc) : 0]
    if (isSemaphore) this.waits.requested(thread)
    if (thread.origin === 0) return
    const site = this.siteAt(pc)
    if (this.sites.get(site) === thread.id) return
    if (this.sites.size === MAX_REQUEST_SITES) this.sites.clear()
    this.sites.set(site, thread.id)
  }

  /** Kernels differ on where an argument goes, but it is loaded just before the request. */
  private argumentRegister(pc: number): number {
    const { instruction, ra, rc } = decode(this.userWord(pc - WORD_BYTES), this.core.config)
    const { mnemonic, form } = instruction ?? {}
    const loadsConstant =
      form === 'loadRelative' ||
      (ra === ZERO_REGISTER && (mnemonic === 'ADDC' || mnemonic === 'LD'))
    return loadsConstant && rc !== ZERO_REGISTER ? rc : 0
  }

  private siteAt(pc: number): number {
    const { registers } = this.core
    return (Math.imul(Math.imul(pc, 31) + registers[LP], 8191) + registers[SP]) & 0x3fffffff
  }

  private userWord(address: number): number {
    const { core } = this
    return (
      core.memory[mapAddress(core, userMapping(core), address & WORD_ADDRESS_MASK, 0) >>> 2] ?? 0
    )
  }
}
