/** Every request for one service is carried out. */
import { z } from 'zod'
import { WORD_BYTES, XP } from '../../isa/architecture'
import { counted, grouped } from '../../source/format'
import type { ProcessState } from '../running/process-state'
import type { Trial } from '../running/trial'
import { checkKind } from './check-kind'
import { listed } from '../../processes/diagnoses/explanation'

const schema = z.strictObject({
  kind: z
    .literal('service')
    .describe('Every SVC(number) is finished, and the process goes on after it.'),
  number: z.int().min(0).max(0xffff),
  /** What R0 must hold afterwards: a number, the ticks before the request, who asked, or what it held. */
  returns: z.union([z.int(), z.enum(['ticks', 'process', 'argument'])]).optional(),
  /** Another process must run next. */
  yields: z.boolean().default(false),
})

interface Request {
  before: ProcessState
  /** Timer interrupts before it. */
  ticks: number
}

export const service = checkKind(schema, (settings, trial) => {
  const { visits, turns, machine } = trial.recording({ mustFinish: true })
  const open = new Map<number, Request>()
  let [ticks, answered] = [0, 0]

  for (const { cause, service, before, after } of visits) {
    if (cause === 'timer') ticks++
    if (!after) break
    if (before && service === settings.number) {
      open.set(before.process, { before, ticks })
      if (settings.yields && after.process === before.process) {
        const message = `${asked(trial, settings.number, before)}, to give up the CPU, but the kernel went straight back to it.`
        return { message, cycle: after.cycle }
      }
    }
    const request = open.get(after.process)
    if (!request) continue
    open.delete(after.process)
    const problem = wrongAnswer(settings, request, after)
    if (problem)
      return {
        message: `${asked(trial, settings.number, request.before)}${problem.seen}`,
        advice: problem.advice,
        cycle: after.cycle,
      }
    answered++
  }
  if (answered > 0) return undefined
  const waiting = trial.layout.programs.filter(
    (_, index) => !turns.some(({ process }) => process === index),
  )
  const cause =
    waiting.length > 0 ? ` ${listed(waiting.map(({ name }) => name))} never got the CPU.` : ''
  return {
    message: `No process ever came back from SVC(${settings.number}).${cause}`,
    cycle: machine.cycles,
  }
})

function asked({ layout }: Trial, number: number, before: ProcessState): string {
  return `${layout.nameOf(before.process)} made the request SVC(${number}) at cycle ${grouped(before.cycle)}`
}

function wrongAnswer(
  { returns }: z.infer<typeof schema>,
  { before, ticks }: Request,
  after: ProcessState,
): { seen: string; advice?: string } | undefined {
  if (after.pc === before.pc && after.registers[XP] % WORD_BYTES !== 0)
    return {
      seen: ', and was resumed at that same SVC.',
      advice:
        'XP counts bytes, and JMP ignores its two lowest bits: the next instruction is 4 further on.',
    }
  if (after.pc === before.pc)
    return {
      seen: ', and was resumed at that same SVC, so it will ask again for ever.',
      advice:
        'Unlike an interrupted instruction, an SVC has done its work: the process must go on from the next one.',
    }
  const ahead = after.pc - before.pc
  if (ahead !== WORD_BYTES)
    return {
      seen: `, and was resumed ${counted(Math.abs(ahead), 'byte')} ${ahead > 0 ? 'after' : 'before'} that SVC.`,
      advice:
        'It must go on from the next instruction, 4 bytes after it: look at what happens to the saved XP.',
    }
  if (returns === undefined) return undefined

  const named = { ticks, process: before.process, argument: before.registers[0] | 0 }
  const wanted = typeof returns === 'number' ? returns : named[returns]
  const got = after.registers[0] | 0
  if (got === (wanted | 0)) return undefined
  const right =
    returns === 'ticks'
      ? `the time of day was ${counted(ticks, 'tick')}`
      : `the answer is ${grouped(wanted)}`
  const advice =
    after.registers[0] === before.registers[0]
      ? 'That is what R0 held before the request. The stub reloads R0 from `UserMState`, so the answer has to be put there.'
      : returns === 'process'
        ? "The kernel answers with `Cur`, so `Cur` must always be the running process's index in `ProcTable`."
        : undefined
  return { seen: ` and got ${grouped(got)} in R0, but ${right}.`, advice }
}
