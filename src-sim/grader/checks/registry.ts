/** Every kind of expectation. To add one, write its file and list it here. */
import { z } from 'zod'
import type { Failure, Trial } from '../running/trial'
import { addressSpaces } from './address-spaces'
import type { CheckKind } from './check-kind'
import { checkoff } from './checkoff'
import { coreDump } from './core-dump'
import { counter } from './counter'
import { countsTicks } from './counts-ticks'
import { feedback } from './feedback'
import { keys } from './keys'
import { lottery } from './lottery'
import { output } from './output'
import { quantum } from './quantum'
import { reaches } from './reaches'
import { reloads } from './reloads'
import { resumes } from './resumes'
import { rule } from './rule'
import { saves } from './saves'
import { semaphores } from './semaphores'
import { service } from './service'
import { shares } from './shares'
import { sleeps } from './sleeps'
import { stops } from './stops'
import { suspends } from './suspends'
import { target } from './target'
import { transparent } from './transparent'
import { turns } from './turns'

const KINDS: CheckKind<z.ZodObject>[] = [
  addressSpaces,
  checkoff,
  coreDump,
  counter,
  countsTicks,
  feedback,
  keys,
  lottery,
  output,
  quantum,
  reaches,
  reloads,
  resumes,
  rule,
  saves,
  semaphores,
  service,
  shares,
  sleeps,
  stops,
  suspends,
  target,
  transparent,
  turns,
]

/** Settings that the schema of their kind has accepted. */
export type Expectation = Record<string, unknown>

const [first, ...rest] = KINDS.map(({ schema }) => schema)
export const expectationSchema: z.ZodType<Expectation> = z.discriminatedUnion('kind', [
  first,
  ...rest,
])

export function judgeExpectation(expectation: Expectation, trial: Trial): Failure | undefined {
  const kind = KINDS.find(({ schema }) => schema.shape.kind.value === expectation.kind)
  if (!kind) throw new Error(`There is no kind of expectation named '${expectation.kind}'.`)
  return kind.judge(expectation, trial)
}
