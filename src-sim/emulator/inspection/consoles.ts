import { z } from 'zod'
import { MAX_CONSOLES } from '../../isa/architecture'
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
  /** The terminal lacks some of the scrollback, which follows when the machine stops. */
  cut: boolean
}

/** A terminal can draw this much in a frame; a paused machine's whole scrollback is sent once. */
const MOST_WHILE_RUNNING = 2048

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
  const { text, written } = loaded.machine.console(index)
  const future = `${generation}:${loaded.history.futuresDiscarded}`
  const most = Math.min(text.length, running ? MOST_WHILE_RUNNING : Infinity)
  const newest = (count: number): string => text.slice(text.length - count)

  if (previous?.future === future && (running || !previous.cut)) {
    const added = written - previous.written
    if (added === 0) return previous
    if (added > 0 && added <= most) {
      return { clear: false, text: newest(added), future, written, cut: previous.cut }
    }
  }
  return { clear: true, text: newest(most), future, written, cut: most < text.length }
}

export const consoleViews = {
  consoles: view(z.undefined(), (session: Session, _, previous: ConsoleSummary[] | undefined) =>
    unlessSame(summariesOf(session), previous),
  ),
  consoleOutput: view(z.int().min(0).lt(MAX_CONSOLES), outputOf),
}
