/** Numbers as the charts print them. */
import { TICKS_PER_SECOND } from '@sim/isa/architecture'
import { grouped } from '@sim/source/format'

const compactFormat = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
})
const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 })

/** `1.25M` */
export function compact(value: number): string {
  return compactFormat.format(value)
}

/** `33.1%`. A share that is not nothing never reads as 0.0%. */
export function percent(share: number): string {
  return share > 0 && share < 0.0005 ? '<0.1%' : `${(100 * (share || 0)).toFixed(1)}%`
}

/** Simulated time: `16.7 ms` */
export function duration(cycles: number, timerPeriod: number): string {
  const seconds = cycles / timerPeriod / TICKS_PER_SECOND
  if (seconds >= 1) return `${threeDigits.format(seconds)} s`
  if (seconds >= 1e-3) return `${threeDigits.format(seconds * 1e3)} ms`
  return `${threeDigits.format(seconds * 1e6)} µs`
}

/** The cycles that pass between two times. */
export function cycleRange(from: number, to: number): string {
  return to - from === 1 ? `Cycle ${grouped(to)}` : `Cycles ${grouped(from + 1)}–${grouped(to)}`
}

/** The first of 1, 2, 5, 10, 20 and so on that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least))
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10)
}
