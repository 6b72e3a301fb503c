/** What a program says about the machine that runs it: options, protection and check-offs. */
import { WORD_BYTES } from '../isa/architecture'
import type { ByteRange, Checkoff } from './contract'
import type { Problems } from './problems'
import type { Expression, Options, Setting } from './syntax'

export class Settings {
  readonly options: Options = {}
  readonly breakpoints: number[] = []
  checkoff: Checkoff | undefined
  private readonly closedRanges: ByteRange[] = []
  private protectedFrom: number | undefined

  constructor(private readonly problems: Problems) {}

  apply(setting: Setting, address: number, valueOf: (expression: Expression) => number): void {
    switch (setting.kind) {
      case 'options':
        Object.assign(this.options, setting.options)
        return
      case 'breakpoint': {
        // It is meant for the next instruction, which will align itself.
        const aligned = Math.ceil(address / WORD_BYTES) * WORD_BYTES
        if (this.breakpoints.at(-1) !== aligned) this.breakpoints.push(aligned)
        return
      }
      case 'protect':
        this.protectedFrom ??= address
        return
      case 'unprotect':
        this.closedRanges.push(...this.openRange(address))
        this.protectedFrom = undefined
        return
      case 'checkoff':
        return this.declareCheckoff(setting.of, setting.name, valueOf(setting.checksum))
      case 'verify':
        return this.verify(valueOf(setting.address), setting.words.map(valueOf))
    }
  }

  /** A `.protect` that is never undone lasts to `end`, the end of the program. */
  protectedRanges(end: number): ByteRange[] {
    return [...this.closedRanges, ...this.openRange(end)]
  }

  private openRange(end: number): ByteRange[] {
    const start = this.protectedFrom
    return start !== undefined && start < end ? [{ start, end }] : []
  }

  private declareCheckoff(kind: Checkoff['kind'], name: string, checksum: number): void {
    if (this.checkoff) {
      const { file, line } = this.checkoff.at
      return this.problems.error(
        `A program has one check-off, and ${file}:${line} already gives it.`,
      )
    }
    const at = { file: this.problems.statement.file, line: this.problems.statement.line }
    const common = { name, at, checksum: checksum | 0 }
    this.checkoff =
      kind === 'console' ? { kind, ...common } : { kind, ...common, words: [], wordSum: 0 }
  }

  private verify(start: number, values: number[]): void {
    const { checkoff } = this
    if (checkoff?.kind !== 'memory') {
      return this.problems.error('.verify must come after a .pcheckoff.')
    }
    for (const [index, value] of values.entries()) {
      const address = start + WORD_BYTES * index
      checkoff.words.push({ address, value })
      checkoff.wordSum = (checkoff.wordSum + Math.imul(index + 1, address + value)) | 0
    }
  }
}
