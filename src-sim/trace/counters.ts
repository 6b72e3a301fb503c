/**
 * Everything that the trace counts has a number: four kinds of event, then the cycles of each kernel
 * cause, then the cycles of each process. The counter that a cycle goes to is its *owner*.
 */
import { KERNEL_CAUSES } from '../machine/contract'
import { MAX_PROCESSES } from '../processes/records'

export const TICKS = 0
export const LOST_TICKS = 1
export const KEYS = 2
export const SWITCHES = 3
export const FIRST_CAUSE = 4
export const FIRST_PROCESS = FIRST_CAUSE + KERNEL_CAUSES.length
export const MAX_COUNTERS = FIRST_PROCESS + MAX_PROCESSES

export const BOOT = FIRST_CAUSE + KERNEL_CAUSES.indexOf('boot')
export const SERVICE = FIRST_CAUSE + KERNEL_CAUSES.indexOf('service')

/** True of the causes that take the CPU from a process that did not ask to lose it. */
export function isInterrupt(owner: number): boolean {
  return owner > BOOT && owner < SERVICE
}
