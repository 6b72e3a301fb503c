/**
 * Every counter's exact value at fixed times. The times are spaced as floating-point numbers are:
 * each doubling of the run gets the same number of samples. So a run ten times as long needs only
 * about 3,400 more, and going back in time finds the very samples that were there before.
 */

const SAMPLES_PER_DOUBLING = 1024
const FINEST_SPACING = 1024

export function sampleTime(index: number): number {
  const doublings = Math.max(0, Math.floor(index / SAMPLES_PER_DOUBLING) - 1)
  return (index - doublings * SAMPLES_PER_DOUBLING) * FINEST_SPACING * 2 ** doublings
}

function doublingsAt(time: number): number {
  let doublings = 0
  for (let end = 2 * SAMPLES_PER_DOUBLING * FINEST_SPACING; end <= time; end *= 2) doublings++
  return doublings
}

/** The distance between samples at `time`: a power of two, whose multiples up to there are sampled. */
export function spacingAt(time: number): number {
  return FINEST_SPACING * 2 ** doublingsAt(time)
}

/** The last sample at or before `time`. */
export function sampleIndex(time: number): number {
  return doublingsAt(time) * SAMPLES_PER_DOUBLING + Math.floor(time / spacingAt(time))
}

export class Samples {
  /** By counter, then by sample. */
  private columns: Float64Array[] = []
  private capacity = 0

  get width(): number {
    return this.columns.length
  }

  get bytes(): number {
    return this.width * this.capacity * Float64Array.BYTES_PER_ELEMENT
  }

  get(counter: number, index: number): number {
    return this.columns[counter]?.[index] ?? 0
  }

  set(counter: number, index: number, value: number): void {
    this.columns[counter][index] = value
  }

  clear(): void {
    this.columns = []
  }

  /** Makes room for `count` samples of `width` counters. */
  reserve(width: number, count: number): void {
    if (count > this.capacity) {
      this.capacity = Math.ceil(count / SAMPLES_PER_DOUBLING) * SAMPLES_PER_DOUBLING
      this.columns = this.columns.map((column) => {
        const longer = new Float64Array(this.capacity)
        longer.set(column)
        return longer
      })
    }
    while (this.width < width) this.columns.push(new Float64Array(this.capacity))
  }
}
