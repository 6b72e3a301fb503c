/** What went wrong before a check failed. After that, a check's own guess at why is worth nothing. */
import { VECTORS, WORD_BYTES } from '../../isa/architecture'
import { decode } from '../../isa/decode'
import { Diagnoser, type Diagnosis } from '../../processes/diagnoses/diagnoser'
import { withCapitals, type Replay } from '../../processes/diagnoses/explanation'
import { quote, storesTo } from '../../processes/diagnoses/last-steps'
import { initialWord } from '../../processes/kernel/code'
import type { Layout } from '../../processes/layout'
import { ObservedMachine } from '../../processes/observed-machine'
import { Playback } from '../../machine/playback'
import { grouped } from '../../source/format'
import type { Failure, Trial } from './trial'

/** Once one of these has happened, the kernel is no longer what its source says. */
const CORRUPTION: Diagnosis['kind'][] = ['stack-overflow', 'overrun']
/** Lost ticks and long waits are left out, since a lab's run may cause them on purpose. */
const LOST_CONTROL: Diagnosis['kind'][] = [
  'changed-register',
  'wrong-pc',
  'wrong-current',
  'wrong-space',
  'stray-jump',
]

/** What was seen, then the first cause that the run shows, or failing that the guesses. */
export function explained(trial: Trial, failure: Failure, advice?: string): string {
  const cause = firstCause(trial, failure)
  const why = cause ? [cause] : [failure.advice, advice]
  return withCapitals([failure.message, ...why].filter(Boolean).join(' '))
}

function firstCause(trial: Trial, failure: Failure): string | undefined {
  const { program, inputs, cycle } = trial.momentOf(failure)
  const replay: Replay = (until) => {
    const playback = new Playback(new ObservedMachine(program), inputs)
    playback.advanceTo(until)
    return playback
  }
  const { machine } = replay(cycle)
  const found = new Diagnoser(machine).diagnoses({ from: 0, replay })
  const corruption =
    found.find(({ kind }) => CORRUPTION.includes(kind))?.message ??
    overwrittenCode(trial.layout, machine, replay)
  if (corruption) return corruption

  // What happened at the failure itself, the check has described. What it did itself is no mistake.
  if (trial.run.mayRedirect || inputs.some(({ kind }) => kind === 'word')) return undefined
  const earlier = found.find((each) => LOST_CONTROL.includes(each.kind) && each.cycle < cycle)
  return earlier && `Something had gone wrong before that. ${earlier.message}`
}

/** Of the kernel's instructions that have been stored over, the first in memory. */
function overwrittenCode(
  layout: Layout,
  machine: ObservedMachine,
  replay: Replay,
): string | undefined {
  const address = changedInstruction(layout, machine)
  const store = address !== undefined && storesTo(replay, address, 0, machine.cycles).at(-1)
  if (!store) return undefined
  const advice =
    address === 0
      ? 'That is address 0, so look for a pointer that was never set.'
      : 'Look at the address of that store.'
  const statement = quote(layout, store.address, machine.readWord(store.address) ?? 0)
  return `At cycle ${grouped(store.cycle)} the code of ${layout.placeOf(address)} was overwritten, by ${statement} at ${layout.placeOf(store.address)}. ${advice}`
}

function changedInstruction(
  { program, kernel }: Layout,
  machine: ObservedMachine,
): number | undefined {
  const vectors: number[] = Object.values(VECTORS[machine.config.layout])
  for (const { start, end, code } of program.debug.lines) {
    for (let at = start; code && at < Math.min(end, kernel.range.end); at += WORD_BYTES) {
      const word = machine.readWord(at) ?? 0
      if (word === initialWord(program, at)) continue
      // A kernel may install its handlers as it runs.
      const isVector =
        vectors.includes(at) && decode(word, machine.config).instruction?.form === 'branch'
      if (!isVector) return at
    }
  }
  return undefined
}
