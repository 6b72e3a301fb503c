/** Follows a run tick by tick under the rules of multi-level feedback, with the kernel's own numbers. */
import { z } from 'zod'
import { WORD_BYTES } from '../../isa/architecture'
import { counted, grouped } from '../../source/format'
import type { Recording } from '../running/recording'
import { WaitingService } from '../running/requests'
import type { Failure, Trial } from '../running/trial'
import { checkKind } from './check-kind'

const SVC_YIELD = 4

const schema = z.strictObject({
  kind: z.literal('feedback'),
  boostTicks: z.int().min(2).describe('The ticks between boosts.'),
  mustBoost: z.boolean().default(false).describe('Without this, a boost may be left out.'),
  growing: z.boolean().default(false).describe("Each process's first turn is not its longest."),
})

interface Rules {
  allowances: number[]
  boostTicks: number
  mustBoost: boolean
}

/** One moment at which the policy was asked: a tick, a sleep or a yield. */
interface Decision {
  tick: number
  isTick: boolean
  cycle: number
  from: number
  to: number
  ready: number[]
}

/** Where the rules have put each process. Kernels differ about a boost's tick, so several may fit. */
interface Standing {
  levels: number[]
  used: number[]
  boostDue: number
  /** Whether the latest decision had to keep the running process, or to end its turn. */
  turn?: 'goes on' | 'over'
}

export const feedback = checkKind(schema, ({ boostTicks, mustBoost, growing }, trial) => {
  const recording = trial.recording({ mustFinish: true })
  const stunted = growing ? stuntedTurns(trial, recording) : undefined
  const allowances = allowancesOf(trial, recording)
  if (stunted || !allowances) return stunted

  const decisions = decisionsIn(trial, recording)
  const broken = firstBreach(trial, { allowances, boostTicks, mustBoost: false }, decisions)
  if (broken || !mustBoost) return broken

  const late = firstBreach(trial, { allowances, boostTicks, mustBoost }, decisions)
  return (
    late && { ...late, advice: 'A boost was due, and the turns fit only a later one, or none.' }
  )
})

function stuntedTurns({ layout }: Trial, { turns, machine }: Recording): Failure | undefined {
  for (const process of layout.programs.keys()) {
    const own = turns.filter((turn) => turn.process === process)
    if (own.some(({ ticks }) => ticks > own[0].ticks)) continue
    const seen = own[0]
      ? `first turn lasted ${counted(own[0].ticks, 'tick')}, and none after it was longer`
      : 'turn never came'
    const message = `${layout.nameOf(process)} only computes. Its ${seen}. Its turns should grow as it sinks through the levels.`
    return { message, cycle: own.at(-1)?.end ?? machine.cycles }
  }
  return undefined
}

function allowancesOf({ layout }: Trial, { machine }: Recording): number[] | undefined {
  const [address, type] = [layout.addressOf('Allowance'), layout.typeOf('Allowance')]
  if (address === undefined || type?.kind !== 'array' || type.size !== type.length * WORD_BYTES)
    return undefined
  return Array.from(
    { length: type.length },
    (_, at) => machine.readWord(address + at * WORD_BYTES) ?? 0,
  )
}

function decisionsIn({ layout }: Trial, { visits }: Recording): Decision[] {
  const wakes = layout.programs.map(() => 0)
  let tick = 0
  return visits.flatMap(({ cause, service, before, after }) => {
    if (!before || !after) return []
    const isTick = cause === 'timer'
    const nap = service === WaitingService.sleep ? before.registers[0] | 0 : 0
    if (isTick) tick++
    else if (nap > 0) wakes[before.process] = tick + nap
    else if (service !== SVC_YIELD) return []
    const ready = [...wakes.keys()].filter((process) => wakes[process] <= tick)
    return { tick, isTick, cycle: after.cycle, from: before.process, to: after.process, ready }
  })
}

function firstBreach(trial: Trial, rules: Rules, decisions: Decision[]): Failure | undefined {
  const zeros = trial.layout.programs.map(() => 0)
  let standings: Standing[] = [{ levels: zeros, used: zeros, boostDue: rules.boostTicks }]
  for (const decision of decisions) {
    const tried = standings.flatMap((standing) => successors(rules, standing, decision))
    const fitting = tried.filter((standing) => !breach(trial, rules, standing, decision))
    standings = [...new Map(fitting.map((each) => [JSON.stringify(each), each])).values()]
    if (standings.length > 0) continue

    const { tick, isTick, cycle, from, to } = decision
    const [old, next] = [from, to].map((process) => trial.layout.nameOf(process))
    const when = isTick ? `At tick ${grouped(tick)}` : `At the request of cycle ${grouped(cycle)}`
    const what = from === to ? `${old} kept the CPU` : `the CPU went from ${old} to ${next}`
    const message = `${when}, ${what}. By the rules, ${breach(trial, rules, tried[0], decision)}.`
    return { message, cycle }
  }
  return undefined
}

/** The plainest reading of the rules comes first. */
function successors(rules: Rules, standing: Standing, decision: Decision): Standing[] {
  const { tick, isTick, from, to } = decision
  if (!isTick || from >= standing.levels.length) return [{ ...standing, turn: undefined }]
  const plain = charged(rules, standing, from)
  const isDue = tick >= standing.boostDue
  // A count that starts at 0 boosts at the first tick.
  if (!isDue && tick > 1) return [plain]

  const zeros = standing.levels.map(() => 0)
  const boosted = [tick, standing.boostDue].flatMap((last): Standing[] => {
    const fresh = { levels: zeros, used: zeros, boostDue: last + rules.boostTicks }
    return [fresh, charged(rules, fresh, from)]
  })
  if (!isDue) return [plain, ...boosted.slice(0, 2)]
  // A kernel that has just ended a turn may leave the boost to the next tick.
  const mayWait = !rules.mustBoost || plain.turn === 'over' || from !== to
  return mayWait ? [plain, ...boosted] : boosted
}

function charged({ allowances }: Rules, standing: Standing, process: number): Standing {
  const [levels, used] = [[...standing.levels], [...standing.used]]
  if (++used[process] < allowances[levels[process]]) return { ...standing, used, turn: 'goes on' }
  used[process] = 0
  levels[process] = Math.min(levels[process] + 1, allowances.length - 1)
  return { ...standing, levels, used, turn: 'over' }
}

/** What the rules say against a decision. */
function breach(
  { layout }: Trial,
  { allowances }: Rules,
  { levels, used, turn }: Standing,
  { from, to, ready }: Decision,
): string | undefined {
  if (!ready.includes(to) && to < levels.length) return `${layout.nameOf(to)} was still asleep`
  if (ready.length === 0) return undefined
  const top = Math.min(...ready.map((process) => levels[process]))
  const best = ready.filter((process) => levels[process] === top)
  const waiting = `${layout.nameOf(best[0])} was ready at level ${top}`
  if (to >= levels.length) return waiting
  if (turn === 'goes on' && best.includes(from) && to !== from)
    return `${layout.nameOf(from)} had used ${used[from]} of its ${counted(allowances[top], 'tick')} at level ${top}, and no process was ready above it`
  if (best.includes(to)) return undefined
  const sunk = turn === 'over' && to === from ? 'had used up its allowance and ' : ''
  return `${layout.nameOf(to)} ${sunk}was at level ${levels[to]}, while ${waiting}`
}
