import { grouped } from '../source/format'

/** Enough to test each of a dozen processes at each of several thousand ticks. */
const MAX_STEPS = 5_000_000

export class BudgetError extends Error {}

/** Conditions may come from strangers, so all the work that they cause is counted. */
export class Budget {
  private spent = 0

  constructor(private readonly limit = MAX_STEPS) {}

  spend(steps: number): void {
    this.spent += steps
    if (this.spent > this.limit)
      throw new BudgetError(`It takes more than ${grouped(this.limit)} steps.`)
  }
}
