/** `run --trace`: the file grows as the machine runs. */
import fs from 'node:fs'
import { History } from '@sim/debugger/history'
import { finish } from '@sim/machine/task'
import type { SavedRun } from '@sim/snapshot/snapshot'
import { grouped } from '@sim/source/format'
import { ChromeTrace } from '@sim/trace/chrome-trace'
import { attempt } from '../files/file-errors'

export class TraceOutput {
  readonly trace: ChromeTrace
  private readonly descriptor: number

  /** A snapshot's past is replayed into the file first, so that it holds the whole run. */
  constructor(
    private readonly path: string,
    private readonly run: SavedRun,
  ) {
    this.descriptor = attempt(`save ${path}`, () => fs.openSync(path, 'w'))
    const history = new History({ ...run, inputsApplied: run.inputs.length })
    finish(history.checkPast())
    if (history.start > 0) {
      console.error(
        `The snapshot's past cannot be replayed, so the trace begins after cycle ${grouped(history.start)}.`,
      )
    }
    const past = finish(history.borrow(history.start))
    this.trace = new ChromeTrace(past.machine, (text) => this.write(text))
    past.machine.observer = this.trace
    const replay = past.runTo(run.machine.cycles)
    while (!replay.next().done) this.trace.flush(past.machine)
  }

  close(): void {
    this.trace.finish(this.run.machine)
    fs.closeSync(this.descriptor)
  }

  private write(text: string): void {
    attempt(`save ${this.path}`, () => fs.writeFileSync(this.descriptor, text))
  }
}
