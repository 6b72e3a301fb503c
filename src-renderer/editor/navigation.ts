import type { SourceLine } from '@sim/source/diagnostic'
import { markRaw, shallowReactive } from 'vue'

/** `selected` counts the characters to select from there. */
export type Place = SourceLine & { column?: number; selected?: number }

/** A cursor that is moved this far, by any means, has jumped. */
const JUMP_LINES = 10
const MAX_PLACES = 100

/** The places that Go Back and Go Forward return to. */
export class NavigationHistory {
  private readonly places = shallowReactive({ back: [] as Place[], forward: [] as Place[] })
  private here: Place | undefined

  constructor(private readonly exists: (file: string) => boolean) {
    markRaw(this)
  }

  /** Reactive. */
  canGo(direction: 'back' | 'forward'): boolean {
    return this.places[direction].length > 0
  }

  /** Notes where the cursor now is. It was `sent` there by a command, and not moved by hand. */
  visit(place: Place, sent: boolean): void {
    const { here, places } = this
    this.here = place
    if (!here) return
    const isNear = Math.abs(here.line - place.line) < (sent ? 1 : JUMP_LINES)
    if (here.file === place.file && isNear) return
    places.back = [...places.back, here].slice(-MAX_PLACES)
    places.forward = []
  }

  go(direction: 'back' | 'forward'): Place | undefined {
    const { here, places } = this
    const opposite = direction === 'back' ? 'forward' : 'back'
    const left = places[direction].filter(({ file }) => this.exists(file))
    const target = left.pop()
    places[direction] = left
    if (target && here) places[opposite] = [...places[opposite], here]
    this.here = target ?? here
    return target
  }

  clear(): void {
    this.here = undefined
    Object.assign(this.places, { back: [], forward: [] })
  }
}
