/** `getchar` gives each process the keys typed on its console: all, in order, and no others. */
import { z } from 'zod'
import { counted, grouped } from '../../source/format'
import { CTRL_C } from '../running/magic-key'
import type { ProcessState } from '../running/process-state'
import type { Character, Recording } from '../running/recording'
import {
  serviceRequests,
  ticksAfter,
  WaitingService,
  type ServiceRequest,
} from '../running/requests'
import type { Failure, Trial } from '../running/trial'
import { quoted } from '../running/wording'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z
    .literal('keys')
    .describe('getchar gives each process the keys of its console: all, in order, and no others.'),
  /** A process with no key to read must not run until there is one. */
  blocking: z.boolean().default(false),
  /** How many ticks a process may be kept from a key that is there. */
  within: z.int().min(1).default(12),
  /** A key may be dropped when this many are already waiting on its console. */
  keeps: z.int().min(1).optional(),
  /** Ctrl+C and the key after it are the kernel's. */
  magicKey: z.boolean().default(false),
})

type Settings = z.infer<typeof schema>
const [CR, LF, SPACE, TILDE] = [13, 10, 32, 126]

export const keys = checkKind(schema, (settings, trial) => {
  const recording = trial.recording({ mustFinish: true })
  const keyboards = new Map<number, Keyboard>()
  for (const request of serviceRequests(recording)) {
    if (request.service !== WaitingService.getchar) continue
    const { console = 0 } = trial.layout.unitOf(request.process)
    const keyboard = keyboards.get(console) ?? new Keyboard(settings, recording, console)
    keyboards.set(console, keyboard)
    const key = keyboard.keyFor(request)
    const failure =
      (settings.blocking ? spinning(trial, request, key) : undefined) ??
      keptWaiting(settings, trial, request, key) ??
      wrongKey(trial, keyboard, request, key)
    if (failure) return failure
  }
  return undefined
})

/** The keys of one console, as a right kernel would hand them out. */
class Keyboard {
  readonly input: Character[]
  private next = 0
  /** When each key so far was handed out. */
  private readonly taken: number[] = []

  constructor(
    private readonly settings: Settings,
    { keys }: Recording,
    readonly console: number,
  ) {
    const typed = keys.filter((key) => key.console === console)
    const isMagic = (index: number): boolean =>
      settings.magicKey && [typed[index - 1]?.code, typed[index].code].includes(CTRL_C)
    this.input = typed.filter((_, index) => !isMagic(index))
  }

  /** The key that is due to the next request, passing over those that may have been dropped. */
  keyFor({ answer }: ServiceRequest): Character | undefined {
    const { keeps = Infinity } = this.settings
    let key = this.input.at(this.next++)
    while (key && codeOf(key) !== answer?.registers[0] && (this.taken.at(-keeps) ?? 0) > key.cycle)
      key = this.input.at(this.next++)
    this.taken.push(answer?.cycle ?? Infinity)
    return key
  }
}

function codeOf({ code }: Character): number {
  return code === CR ? LF : code
}

function keyName(code: number): string {
  return code >= SPACE && code <= TILDE ? quoted(String.fromCharCode(code)) : `code ${code | 0}`
}

function spinning(
  trial: Trial,
  { process, cycle, repeats }: ServiceRequest,
  key: Character | undefined,
): Failure | undefined {
  const wasted = repeats.filter((repeat) => repeat <= (key?.cycle ?? Infinity))
  if (wasted.length === 0) return undefined
  const { keys } = trial.recording({ mustFinish: true })
  const waker = keys.find((typed) => typed.cycle > cycle && typed.cycle < wasted[0])
  const cause = waker
    ? `A key on console ${waker.console} had come in between, and that must not wake it.`
    : 'It should not get the CPU until it has a key to read.'
  const message =
    `${trial.layout.nameOf(process)} asked for a key at cycle ${grouped(cycle)}, and there was none. ` +
    `It was resumed and asked again ${counted(wasted.length, 'time')} before one was typed on its console, first at cycle ${grouped(wasted[0])}.`
  return { message, advice: cause, cycle: wasted[0] }
}

function wrongKey(
  trial: Trial,
  keyboard: Keyboard,
  { process, answer }: ServiceRequest,
  key: Character | undefined,
): Failure | undefined {
  if (!answer) return undefined
  const { cycle, registers } = answer
  const [code] = registers
  const due = key && key.cycle < cycle ? key : undefined
  if (due && code === codeOf(due)) return undefined

  const got = `${trial.layout.nameOf(process)} got ${keyName(code)} from \`getchar()\` at cycle ${grouped(cycle)}`
  const truth = due
    ? `the next key on its console was the ${keyName(due.code)} of cycle ${grouped(due.cycle)}`
    : 'no key was waiting on its console'
  const { keys } = trial.recording({ mustFinish: true })
  const source = keys.filter((typed) => typed.code === code && typed.cycle < cycle).at(-1)
  const cause = (source ? undefined : strayReply(trial, answer)) ?? originOf(source, due, keyboard)
  return { message: `${got}, but ${truth}.`, advice: cause, cycle }
}

/** A sentence when a process got its answer just as another blocked in `getchar`. */
function strayReply(trial: Trial, answer: ProcessState): string | undefined {
  const { service, before } =
    trial.recording({ mustFinish: true }).visits.find(({ after }) => after === answer) ?? {}
  if (service !== WaitingService.getchar || !before || before.process === answer.process)
    return undefined
  return `It seems that it got the reply meant for ${trial.layout.nameOf(before.process)}: after \`Block()\`, \`Cur\` is another process.`
}

function originOf(
  source: Character | undefined,
  due: Character | undefined,
  { console, input }: Keyboard,
): string {
  if (!source)
    return due
      ? 'Nobody typed that: look at which element of the buffer is written, and which is read.'
      : 'Until there is a key, the request must get no reply.'
  if (source.console !== console) return `That one was typed on console ${source.console}.`
  if (!input.includes(source))
    return 'That key was meant for the kernel, and no program may read it.'
  return due && source.cycle > due.cycle
    ? "An earlier key was lost: overwritten, never stored, or put in another console's buffer."
    : 'That is an old key: look at how a key is taken out of the buffer.'
}

function keptWaiting(
  { within }: Settings,
  trial: Trial,
  { process, cycle, answer, repeats }: ServiceRequest,
  key: Character | undefined,
): Failure | undefined {
  if (!key) return undefined
  const deadline = ticksAfter(trial.recording({ mustFinish: true }), Math.max(cycle, key.cycle)).at(
    within,
  )?.start
  if (deadline === undefined || (answer && answer.cycle < deadline)) return undefined
  const cause = [cycle, ...repeats].some((asked) => asked > key.cycle && asked < deadline)
    ? 'It asked after the key came, so the key is not where `GetChar()` looks for it.'
    : 'It had not run since the key came, so nothing made it `READY`.'
  const message =
    `${keyName(key.code)} was typed on console ${key.console} at cycle ${grouped(key.cycle)}, ` +
    `but ${counted(within, 'tick')} later ${trial.layout.nameOf(process)} was still waiting in \`getchar()\`.`
  return { message, advice: cause, cycle: key.cycle }
}
