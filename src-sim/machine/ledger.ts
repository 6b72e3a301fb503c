import { KERNEL_CAUSES, type KernelCause } from './contract'

/** Indexes into KERNEL_CAUSES. */
export const Cause = Object.fromEntries(KERNEL_CAUSES.map((name, i) => [name, i])) as Record<
  KernelCause,
  number
>

/** The ledger's `cause` while a process has the CPU. */
export const IN_USER_MODE = -1

export interface SavedLedger {
  cause: number
  settled: number
  kernelCycles: number[]
}

/** The kernel's cycles, by cause. They are charged when the mode changes, so running costs nothing. */
export class Ledger {
  cause = Cause.boot
  /** The cycles up to this one are charged. Those after it belong to `cause`. */
  settled = 0
  private kernelCycles = new Float64Array(KERNEL_CAUSES.length)

  /** The cycles after `cycles` are the kernel's, or with IN_USER_MODE a process's. */
  handOver(cycles: number, cause: number): void {
    if (this.cause !== IN_USER_MODE) this.kernelCycles[this.cause] += cycles - this.settled
    this.settled = cycles
    this.cause = cause
  }

  report(cycles: number): Record<KernelCause, number> {
    return Object.fromEntries(
      KERNEL_CAUSES.map((name, cause) => [
        name,
        this.kernelCycles[cause] + (cause === this.cause ? cycles - this.settled : 0),
      ]),
    ) as Record<KernelCause, number>
  }

  save(): SavedLedger {
    const { cause, settled } = this
    return { cause, settled, kernelCycles: Array.from(this.kernelCycles) }
  }

  restore(saved: SavedLedger): void {
    this.cause = saved.cause
    this.settled = saved.settled
    this.kernelCycles.set(saved.kernelCycles)
  }
}
