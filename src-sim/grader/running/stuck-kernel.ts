/** What can be read from a kernel that has frozen or halted. Each gives a sentence, if it applies. */
import { consoleText } from '../../machine/console-text'
import { DeviceRegister } from '../../isa/architecture'
import { instructionOf } from '../../isa/decode'
import type { Recording, Visit } from './recording'
import type { Trial } from './trial'
import type { ObservedMachine } from '../../processes/observed-machine'

const MAX_OUTPUT_QUOTED = 200
/** No handler has a reason to change processes this often. */
const TOO_MANY_SWITCHES = 5

export function waitingForKey(machine: ObservedMachine): string | undefined {
  if (instructionOf(machine.readWord(machine.pc) ?? 0)?.mnemonic !== 'RDCHAR') return undefined
  const selected = machine.readWord(DeviceRegister.console)
  const typedOn = (machine.readWord(DeviceRegister.keyConsole) ?? 0) | 0
  return machine.kernelStay?.cause === 'keyboard' && typedOn >= 0
    ? `It is waiting for a key on console ${selected}, the selected one, but the key is on console ${typedOn}.`
    : `It is waiting for a key on console ${selected}, and with interrupts off, every process waits with it.`
}

export function blockingInALoop(trial: Trial, visit: Visit, end: number): string | undefined {
  const scheduler = trial.layout.addressOf('Scheduler')
  if (scheduler === undefined || visit.cause !== 'service') return undefined
  const playback = trial.replay(visit.start)
  for (let calls = 0; calls < TOO_MANY_SWITCHES; calls++)
    if (playback.runUntil({ breakpoints: [scheduler] }, end) !== 'breakpoint') return undefined
  return 'It calls `Scheduler()` again and again, but no other process runs until the handler returns. To wait, switch once and return: use `if`, not `while`.'
}

/** Such as the reason for a panic. */
export function lastOutput({ output }: Recording, visit: Visit): string | undefined {
  const codes = output.filter((character) => character.visit === visit).map(({ code }) => code)
  const text = consoleText(String.fromCharCode(...codes.slice(-MAX_OUTPUT_QUOTED))).trim()
  return text.length > 1 ? `It had just printed ${JSON.stringify(text)}.` : undefined
}
