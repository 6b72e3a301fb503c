/** Why the machine is where it is. */
export interface Stop {
  reason:
    | 'halt'
    | 'fault'
    | 'breakpoint'
    | 'watchpoint'
    /** The condition of one of those two could not be evaluated. */
    | 'badCondition'
    /** A step, or a seek to a cycle, is complete. */
    | 'arrived'
    /** The interrupt, context switch, return or write that was asked for. */
    | 'event'
    /** A search of the past found nothing. */
    | 'notFound'
    /** The emulator itself went wrong. */
    | 'failed'
  /** A sentence for the user, where there is something to say. */
  message?: string
}

export const ARRIVED: Stop = { reason: 'arrived' }
