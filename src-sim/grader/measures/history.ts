/** Counts over a recording that is still growing. Each entry is read once, however often it is asked. */
import type { Budget } from '../../conditions/budget'
import type { KernelCause } from '../../machine/contract'
import type { Measures } from '../../trace/measures'
import { MeasuredSpan } from '../running/measured'
import type { Recording, Turn, Visit } from '../running/recording'

const MAX_SPANS_KEPT = 64
/** Starting a span costs this many steps, beside one for each visit that it reads. */
const STEPS_PER_SPAN = 50

export class History {
  private readonly counts = new Map<string, number>()
  private readonly visitsBy = new Map<KernelCause, Visit[]>()
  private readonly turnsBy = new Map<number, Turn[]>()
  private readonly spans = new Map<string, MeasuredSpan>()
  private visitsRead = 0
  private turnsRead = 0

  constructor(
    private readonly recording: Recording,
    private readonly budget: Budget,
  ) {}

  /** Entries into the kernel for a cause or a service's number: of one process, or of all. */
  entries(reason: KernelCause | number, process?: number): number {
    this.catchUp()
    return this.counts.get(`${reason} ${process}`) ?? 0
  }

  visitsFor(cause: KernelCause): readonly Visit[] {
    this.catchUp()
    return this.visitsBy.get(cause) ?? []
  }

  turnsOf(process: number): readonly Turn[] {
    this.catchUp()
    return this.turnsBy.get(process) ?? []
  }

  measures(fromTick = 0, toTick = Infinity): Measures {
    const key = `${fromTick} ${toTick}`
    let span = this.spans.get(key)
    if (!span) {
      if (this.spans.size === MAX_SPANS_KEPT) this.spans.clear()
      this.budget.spend(STEPS_PER_SPAN + this.recording.visits.length)
      span = new MeasuredSpan(this.recording, fromTick, toTick)
      this.spans.set(key, span)
    }
    return span.measures()
  }

  private catchUp(): void {
    const { visits, turns } = this.recording
    for (; this.visitsRead < visits.length; this.visitsRead++) {
      const visit = visits[this.visitsRead]
      append(this.visitsBy, visit.cause, visit)
      for (const reason of new Set([visit.cause, visit.service ?? visit.cause]))
        for (const process of new Set([undefined, visit.before?.process])) {
          const key = `${reason} ${process}`
          this.counts.set(key, (this.counts.get(key) ?? 0) + 1)
        }
    }
    for (; this.turnsRead < turns.length; this.turnsRead++)
      append(this.turnsBy, turns[this.turnsRead].process, turns[this.turnsRead])
  }
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}
