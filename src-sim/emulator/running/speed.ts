import { z } from 'zod'
import { TICKS_PER_SECOND } from '../../isa/architecture'
import type { MachineConfig } from '../../project/program'

/** A number is in cycles a second. */
export const speedSchema = z.union([z.number().min(1), z.enum(['realTime', 'flatOut'])])
export type Speed = z.infer<typeof speedSchema>

export function cyclesPerSecond(speed: Speed, config: Pick<MachineConfig, 'timerPeriod'>): number {
  if (speed === 'flatOut') return Infinity
  return speed === 'realTime' ? config.timerPeriod * TICKS_PER_SECOND : speed
}

/** At or below this many cycles a second, the eye can follow the machine while it runs. */
const FOLLOWABLE_SPEED = 100

export function isFollowable(speed: Speed): boolean {
  return typeof speed === 'number' && speed <= FOLLOWABLE_SPEED
}
