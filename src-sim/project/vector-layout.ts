/**
 * A program that lists its vectors one after another does not say which BSim it was written for. The
 * older has the timer's vector at 8, and the newer at 12.
 */
import { LP, VECTORS, WORD_BYTES, type Vector, type VectorLayout } from '../isa/architecture'
import { branchTarget, decode, isUnconditionalBranch, type Decoded } from '../isa/decode'
import type { Diagnostic } from '../source/diagnostic'
import type { LoadedUnits } from './load-units'
import type { MachineConfig, Unit } from './program'

/** What the label of a handler has in it. */
const HANDLER_NAMES: [Vector, RegExp][] = [
  ['timer', /cl(oc)?k|timer|^time|tick|tmr/i],
  ['keyboard', /kbd|key/i],
  ['mouse', /mouse/i],
]
/** How much of a handler is searched. */
const MAX_INSTRUCTIONS = 1000

interface Layout {
  layout: VectorLayout
  warning?: Diagnostic
}

/** For a program that has not chosen. Only a lone BSim file is given another than the default. */
export function guessLayout(
  { image, debug }: LoadedUnits,
  config: MachineConfig,
  lone: boolean,
): Layout {
  const evidence = new VectorTable(image, debug.units[0], config).evidenceOfSegmented()
  if (evidence === 'named' && lone) return { layout: 'segmented' }
  const { timer } = VECTORS.segmented
  const line = evidence && debug.lines.find(({ start, end }) => start <= timer && timer < end)
  if (!line) return { layout: 'lecture' }
  const message =
    "This may be meant as the timer's vector, which the newer BSim has at 12. Here the timer goes " +
    'to 8, and the keyboard to 12. Say which you mean: ' +
    (lone
      ? 'add the line VEC_CLK = 12, or VEC_CLK = 8.'
      : 'set machine.layout in timeslice.json to "segmented" (VEC_CLK = 12) or "lecture".')
  const warning: Diagnostic = {
    ...line.assembly,
    column: 1,
    length: 1,
    severity: 'warning',
    message,
  }
  return { layout: 'lecture', warning }
}

class VectorTable {
  constructor(
    private readonly image: Uint8Array,
    private readonly kernel: Unit,
    private readonly config: MachineConfig,
  ) {}

  /** Names are safe to act on, unless the code speaks against them. The code alone is not. */
  evidenceOfSegmented(): 'named' | 'likely' | undefined {
    const { clock, tty, vectors } = this.config
    if (vectors === 'table' || !(clock || tty)) return undefined
    if (this.namesFit('lecture', (vector) => [vector, this.target(vector)])) return undefined
    const [at8, at12, at16] = [8, 12, 16].map((vector) => this.mnemonicsFrom(vector))
    // A handler that never returns stands in for an interrupt that is not expected.
    const [returns8, returns12] = [at8.has('JMP'), at12.has('JMP')]
    if (!this.isVector(12) || at12.has('RDCHAR')) return undefined
    const isNamed = this.namesFit('segmented', (vector) => [this.target(vector)])
    if (clock && returns8 && !returns12) return isNamed ? 'likely' : undefined
    if (isNamed) return 'named'
    if (!clock) return undefined
    if (this.target(12) === undefined) {
      const isCode = (this.at(12).instruction?.mnemonic ?? 'HALT') !== 'HALT'
      return isCode && this.namesFit('segmented', (vector) => [vector]) ? 'likely' : undefined
    }
    if (this.target(12) === this.target(8)) return undefined
    const keyboardIsAt16 = this.isVector(16) && at16.has('RDCHAR')
    return !tty || keyboardIsAt16 || (returns12 && !returns8) ? 'likely' : undefined
  }

  /** Whether some vector of the layout has a label that is named for it, at one of `places`. */
  private namesFit(layout: VectorLayout, places: (vector: number) => unknown[]): boolean {
    return HANDLER_NAMES.some(([vector, pattern]) => {
      const address = VECTORS[layout][vector]
      const labelled = this.isVector(address) ? places(address) : []
      return this.kernel.symbols.some(
        ({ name, value, kind }) =>
          kind === 'label' && labelled.includes(value) && pattern.test(name),
      )
    })
  }

  /** The table has ended where code runs on, or where an earlier vector leads. */
  private isVector(address: number): boolean {
    for (let earlier = 0; earlier < address; earlier += WORD_BYTES) {
      const target = this.target(earlier) ?? 0
      if (target > earlier && target <= address) return false
    }
    return !this.runsOn(address - WORD_BYTES)
  }

  private mnemonicsFrom(start: number): Set<string> {
    const mnemonics = new Set<string>()
    const reached = new Set([start])
    for (const address of reached) {
      if (reached.size > MAX_INSTRUCTIONS) break
      const { instruction, literal } = this.at(address)
      if (instruction) mnemonics.add(instruction.mnemonic)
      if (instruction?.form === 'branch') reached.add(branchTarget(address, literal))
      if (this.runsOn(address)) reached.add(address + WORD_BYTES)
    }
    return mnemonics
  }

  private runsOn(address: number): boolean {
    const decoded = this.at(address)
    const mnemonic = decoded.instruction?.mnemonic ?? 'HALT'
    const leaves = mnemonic === 'JMP' || isUnconditionalBranch(decoded)
    return mnemonic !== 'HALT' && (!leaves || decoded.rc === LP)
  }

  private target(address: number): number | undefined {
    const decoded = this.at(address)
    return isUnconditionalBranch(decoded) ? branchTarget(address, decoded.literal) : undefined
  }

  private at(address: number): Decoded {
    const bytes = this.image.subarray(address, address + WORD_BYTES)
    return decode(
      bytes.reduceRight((word, byte) => (word << 8) | byte, 0),
      this.config,
    )
  }
}
