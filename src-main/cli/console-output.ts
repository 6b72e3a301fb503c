/** What the consoles print during a run, on its way to the terminal or to the JSON report. */
import { consoleText, unfinishedLength } from '@sim/machine/console-text'
import type { ObservedMachine } from '@sim/processes/observed-machine'

/** Of more characters than this on one console, the JSON report keeps the end. */
export const MAX_REPORTED_CHARACTERS = 32 << 20
/** An unfinished line on a named console is printed once it is this long. */
const MAX_HELD_LINE = 4096
const PIECE_LENGTH = 8192

/** One console's new text, in flat pieces: a string built by the character takes 30 times the room. */
class Pieces {
  private readonly codes: number[] = []
  private ready: string[] = []

  write(code: number): void {
    if (this.codes.push(code) === PIECE_LENGTH) this.decode(false)
  }

  /** Until the last time, it holds back a character that is only partly written. */
  take(last: boolean): string[] {
    this.decode(last)
    return this.ready.splice(0)
  }

  private decode(last: boolean): void {
    const codes = String.fromCharCode(...this.codes)
    const whole = codes.length - (last ? 0 : unfinishedLength(codes))
    this.codes.splice(0, whole)
    if (whole > 0) this.ready.push(consoleText(codes.slice(0, whole)))
  }
}

export abstract class ConsoleOutput {
  protected readonly consoles: Pieces[]

  constructor(machine: ObservedMachine) {
    this.consoles = Array.from({ length: machine.config.consoles }, () => new Pieces())
  }

  readonly write = (_cycle: number, console: number, code: number): void =>
    this.consoles[console].write(code)

  /** Takes in what has been written since the last call, and gives what is to be printed now. */
  abstract flush(last: boolean): string[]
}

/** One console is printed as it is; several by the line, each named. */
export class TerminalOutput extends ConsoleOutput {
  /** Whether a message printed now would share a line with the program's output. */
  midLine = false
  private readonly heldLines = this.consoles.map(() => '')

  flush(last: boolean): string[] {
    const pieces = this.consoles.flatMap((console, index) => {
      const taken = console.take(last)
      if (this.consoles.length === 1) return taken
      const named = taken.map((text) => this.namedLines(index, text))
      return last && this.heldLines[index] ? [...named, this.namedLines(index, '\n')] : named
    })
    const printed = pieces.filter(Boolean)
    if (printed.length > 0) this.midLine = !printed[printed.length - 1].endsWith('\n')
    return printed
  }

  private namedLines(index: number, text: string): string {
    const lines = (this.heldLines[index] + text).split('\n')
    const isTooLong = lines[lines.length - 1].length > MAX_HELD_LINE
    this.heldLines[index] = isTooLong ? '' : lines.pop()!
    return lines.map((line) => `[${index}] ${line}\n`).join('')
  }
}

/** Keeps the end of each console's text, from reset, for the JSON report. */
export class ReportedOutput extends ConsoleOutput {
  /** For each console, how many characters are missing from the start of its text. */
  readonly dropped: number[]
  private readonly kept = this.consoles.map(() => ({ pieces: [] as string[], length: 0 }))

  constructor(machine: ObservedMachine) {
    super(machine)
    this.dropped = this.consoles.map((console, index) => {
      // A snapshot has only the end of a long text, and may have been saved within a character.
      const { codes, written } = machine.console(index)
      for (let at = 0; at < codes.length; at++) console.write(codes.charCodeAt(at))
      return written - codes.length
    })
  }

  flush(last: boolean): string[] {
    for (const [index, kept] of this.kept.entries()) {
      for (const piece of this.consoles[index].take(last)) {
        kept.pieces.push(piece)
        kept.length += piece.length
      }
      while (kept.length > MAX_REPORTED_CHARACTERS) {
        const cut = Math.min(kept.pieces[0].length, kept.length - MAX_REPORTED_CHARACTERS)
        if (cut === kept.pieces[0].length) kept.pieces.shift()
        else kept.pieces[0] = kept.pieces[0].slice(cut)
        kept.length -= cut
        this.dropped[index] += cut
      }
    }
    return []
  }

  /** `report` as a line of JSON with the consoles' fields added, in pieces that are never joined. */
  *json(report: object): Generator<string> {
    const consolesTruncated = this.dropped.some((count) => count > 0)
    const fields = { ...report, consolesTruncated, droppedCharacters: this.dropped }
    yield `${JSON.stringify(fields).slice(0, -1)},"consoles":[`
    for (const [index, { pieces }] of this.kept.entries()) {
      yield index === 0 ? '"' : ',"'
      for (const piece of pieces) yield JSON.stringify(piece).slice(1, -1)
      yield '"'
    }
    yield ']}\n'
  }
}
