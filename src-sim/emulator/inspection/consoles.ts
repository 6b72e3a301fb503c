import { z } from 'zod'
import { MAX_CONSOLES } from '../../isa/architecture'
import { consoleText, fromWholeCharacter, unfinishedLength } from '../../machine/console-text'
import { view } from '../../rpc/operation'
import { unlessSame } from '../../rpc/unless-same'
import type { Session } from '../session'

export interface ConsoleSummary {
  /** The processes that the project puts on it. */
  processes: { id: number; name: string }[]
  waitingKeys: number
}

/** What a terminal must do to catch up with its console. */
export interface ConsoleOutput {
  /** Empty the screen first: the machine went back, was replaced, or wrote more than a frame holds. */
  clear: boolean
  text: string
  /** Where this leaves the terminal. */
  future: string
  written: number
  /** How many of the written codes it has not been sent, since they may be half of a character. */
  held: number
  /** The terminal lacks some of the scrollback, which follows when the machine stops. */
  cut: boolean
}

/** A terminal can draw this much in a frame; a paused machine's whole scrollback is sent once. */
const MAX_WHILE_RUNNING = 2048

function summariesOf({ loaded }: Session): ConsoleSummary[] {
  if (!loaded) return []
  const { machine, program } = loaded
  const programs = program.debug.units.slice(1).map((unit, id) => ({ id, unit }))
  return Array.from({ length: machine.config.consoles }, (_, index) => ({
    processes: programs
      .filter(({ unit }) => unit.console === index)
      .map(({ id, unit }) => ({ id, name: unit.name })),
    waitingKeys: machine.console(index).waitingKeys,
  }))
}

function outputOf(
  session: Session,
  index: number,
  previous: ConsoleOutput | undefined,
): ConsoleOutput | undefined {
  const { loaded, generation, running } = session
  if (!loaded || index >= loaded.machine.config.consoles) return undefined
  const { codes, written } = loaded.machine.console(index)
  const future = `${generation}:${loaded.history.futuresDiscarded}`
  // The rest of a character is awaited for one frame. A lone byte then shows as Latin-1.
  const held = running && written !== previous?.written ? unfinishedLength(codes) : 0
  const ready = codes.slice(0, codes.length - held)
  const limit = Math.min(ready.length, running ? MAX_WHILE_RUNNING : Infinity)

  if (previous?.future === future && (running || !previous.cut)) {
    if (written === previous.written && previous.held === 0) return previous
    const added = written - held - (previous.written - previous.held)
    if (added >= 0 && added <= limit && !splitsCharacter(ready, ready.length - added)) {
      const text = consoleText(ready.slice(ready.length - added))
      return { clear: false, text, future, written, held, cut: previous.cut }
    }
  }
  const cut = limit < ready.length
  const text = consoleText(cut ? fromWholeCharacter(ready.slice(-limit)) : ready)
  return { clear: true, text, future, written, held, cut }
}

function splitsCharacter(codes: string, at: number): boolean {
  const [before, after] = [codes.slice(Math.max(0, at - 3), at), codes.slice(at, at + 3)]
  return consoleText(before + after) !== consoleText(before) + consoleText(after)
}

export const consoleViews = {
  consoles: view(z.undefined(), (session: Session, _, previous: ConsoleSummary[] | undefined) =>
    unlessSame(summariesOf(session), previous),
  ),
  /** How much each console has printed since reset. */
  consolesWritten: view(z.undefined(), ({ loaded }: Session, _, previous: number[] | undefined) => {
    const length = loaded?.machine.config.consoles ?? 0
    const written = Array.from(
      { length },
      (_, index) => loaded?.machine.console(index).written ?? 0,
    )
    return unlessSame(written, previous)
  }),
  consoleOutput: view(z.int().min(0).lt(MAX_CONSOLES), outputOf),
}
