import fc from 'fast-check'
import { expect, test } from 'vitest'
import { foretell } from './randomness'

const weights = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 2, maxLength: 6 })
const ticketsOf = (counts) => counts.flatMap((count, process) => Array(count).fill(process))

test('a fair lottery is no pattern, whatever its odds and seed', () => {
  const property = fc.property(
    weights,
    fc.integer({ min: 1, max: 2 ** 31 - 2 }),
    (counts, seed) => {
      const tickets = ticketsOf(counts)
      const draw = () => tickets[(seed = (seed * 48271) % (2 ** 31 - 1)) % tickets.length]
      expect(foretell(Array.from({ length: 2500 }, draw))?.isBeyondChance).toBe(false)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 60 })
})

test('a counter is one, wherever it starts', () => {
  const property = fc.property(weights, fc.nat(100), (counts, start) => {
    const tickets = ticketsOf(counts)
    const winners = Array.from({ length: 2500 }, (_, n) => tickets[(start + n) % tickets.length])
    expect(foretell(winners)?.isBeyondChance).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 30 })
})
