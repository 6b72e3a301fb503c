/** What the code of every function in a unit shares. */
import { WORD_BYTES } from '../../isa/architecture'
import { splitLines } from '../../source/files'
import type { CompileRequest } from '../contract'
import type { AssemblyPlace, DebugVariable, Storage } from '../debug-info'
import type { Labels } from '../linker/labels'
import type { Global } from '../tree'
import { alignmentOf } from '../types/layout'
import type { Local } from '../types/types'
import { DebugTypes } from './debug-types'

/**
 * `near`: every label fits a literal. `far`: labels are loaded with LDR. `distant`: so are the
 * addresses of called functions, which a branch may not reach.
 */
export type Reach = 'near' | 'far' | 'distant'

const LONGEST_QUOTE = 120

export class UnitContext {
  readonly types = new DebugTypes()
  private readonly addresses = new Map<Global, AssemblyPlace>()
  private readonly sources = new Map<string, string[]>()

  constructor(
    readonly reach: Reach,
    private readonly labels: Labels,
    private readonly request: CompileRequest,
  ) {}

  labelOf(global: Global): string {
    return this.labels.of(global)
  }

  isNear(label: string): boolean {
    return this.reach === 'near' && !this.request.valuesElsewhere.has(label)
  }

  /** The compiler starts all that it defines on a word, but assembly can put bytes anywhere. */
  isAligned(global: Global): boolean {
    return alignmentOf(global.type) === WORD_BYTES || this.labels.isDefinedInC(global)
  }

  /** Its address is filled in when the data is written. */
  storageOf(global: Global): { kind: 'static'; address: AssemblyPlace } {
    const address = this.addresses.get(global) ?? { file: '', line: 0 }
    this.addresses.set(global, address)
    return { kind: 'static', address }
  }

  describe(
    { name, type, at }: Local | Global,
    storage: Storage<AssemblyPlace>,
  ): DebugVariable<AssemblyPlace> {
    return {
      name,
      type: this.types.idOf(type),
      storage,
      declared: { file: at.file, line: at.line },
    }
  }

  sourceText(file: string, line: number): string {
    const lines = this.sources.get(file) ?? splitLines(this.request.files.read(file) ?? '')
    this.sources.set(file, lines)
    const text = (lines[line - 1] ?? '').trimStart()
    const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
    return shown.replace(/\s/g, ' ').trimEnd()
  }
}
