/** Small fields that several parts of lab.yaml share. */
import { z } from 'zod'
import { MAX_CONSOLES } from '../../isa/architecture'
import { KERNEL_CAUSES } from '../../machine/contract'
import { MAX_PROCESSES } from '../../processes/records'

export const LONGEST_RUN = 200_000_000

export const idField = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{0,63}$/, 'Use lower-case letters, digits and hyphens')
export const textField = z.string().trim().min(1, 'This must not be empty')
export const symbolField = z.string().regex(/^[A-Za-z_$@.][\w$@.]*$/, 'This is not a name')
export const cyclesField = z.int().min(0).max(LONGEST_RUN)
export const consoleField = z
  .int()
  .min(0)
  .max(MAX_CONSOLES - 1)
/** A process, by its place in the run's `programs`. */
export const processField = z
  .int()
  .min(0)
  .max(MAX_PROCESSES - 1)
export const causeField = z.enum(KERNEL_CAUSES)
