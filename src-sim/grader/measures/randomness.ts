/**
 * A test of independence that assumes no generator, seed or odds. Predictors guess each draw from
 * those before it. If the draws are independent, none can do better than by always naming the most
 * frequent winner, so Hoeffding's inequality bounds how far luck can take one.
 */

/** How many earlier draws each predictor goes by. */
const CONTEXT_LENGTHS = [1, 2, 4, 8, 16, 32, 64]
/** The chance, at most, that independent draws are called a pattern. */
const FALSE_ALARM = 1e-9

/** Even a counter takes a predictor some draws to learn. */
const MARGIN_FOR_LEARNING = 1.5

export interface Foretelling {
  /** The fraction of draws that the best predictor got right. */
  right: number
  /** The fraction that the most frequent winner won. */
  byChance: number
  isBeyondChance: boolean
}

/** `winners` are small whole numbers. Undefined when they are so few that no pattern could show. */
export function foretell(winners: readonly number[]): Foretelling | undefined {
  const all = new Successors()
  for (const winner of winners) all.add(winner)
  const favourite = all.likeliest
  const draws = winners.length
  const byChance = winners.filter((winner) => winner === favourite).length / draws
  const right = Math.max(...CONTEXT_LENGTHS.map((length) => hits(winners, length))) / draws
  // In each draw, a predictor's hit less the true favourite's lies in [-1, 1], with a mean of at most 0.
  const luck = Math.sqrt((2 * Math.log(CONTEXT_LENGTHS.length / FALSE_ALARM)) / draws)
  if (!(1 - byChance > MARGIN_FOR_LEARNING * luck)) return undefined
  return { right, byChance, isBeyondChance: right - byChance > luck }
}

/** Guesses what has most often followed the same `length` draws, or else the most frequent so far. */
function hits(winners: readonly number[], length: number): number {
  const text = winners.map((winner) => String.fromCharCode(winner)).join('')
  const overall = new Successors()
  const byContext = new Map<string, Successors>()
  let right = 0
  winners.forEach((winner, index) => {
    const context = text.slice(Math.max(0, index - length), index)
    const known = byContext.get(context)
    if ((known ?? overall).likeliest === winner) right++
    byContext.set(context, (known ?? new Successors()).add(winner))
    overall.add(winner)
  })
  return right
}

class Successors {
  likeliest = 0
  private readonly counts: number[] = []

  add(winner: number): this {
    const { counts } = this
    counts[winner] = (counts[winner] ?? 0) + 1
    if (counts[winner] >= (counts[this.likeliest] ?? 0)) this.likeliest = winner
    return this
  }
}
