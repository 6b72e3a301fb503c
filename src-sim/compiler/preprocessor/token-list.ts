/** A file's tokens. Those of a large file are packed, since an object takes five times the room. */
import type { Token } from './token'

const MAX_UNPACKED = 100_000
const CHUNK_TOKENS = 1 << 14
/** A token's shape, line, column and length. */
const FIELDS = 4
/** The parser compares tokens near its place by identity, so those stay the same objects. */
const RECENT_TOKENS = 64

type Shape = Pick<Token, 'kind' | 'file' | 'macro'>

export class TokenList {
  length = 0
  private readonly unpacked: Token[] = []
  private readonly chunks: { texts: string[]; numbers: Int32Array }[] = []
  private readonly shapes: Shape[] = []
  private readonly recent: { index: number; token: Token }[] = []
  /** By file, macro and kind. */
  private readonly shapeIds = new Map<string, Map<string | undefined, Record<string, number>>>()

  push(token: Token): void {
    const packed = this.length++ - MAX_UNPACKED
    if (packed < 0) return void this.unpacked.push(token)
    if (packed % CHUNK_TOKENS === 0) {
      this.chunks.push({ texts: [], numbers: new Int32Array(FIELDS * CHUNK_TOKENS) })
    }
    const { texts, numbers } = this.chunks[this.chunks.length - 1]
    const start = FIELDS * (texts.push(token.text) - 1)
    numbers[start] = this.shapeIdOf(token)
    numbers[start + 1] = token.line
    numbers[start + 2] = token.column
    numbers[start + 3] = token.length
  }

  /** `index` is from 0 to `length - 1`. */
  at(index: number): Token {
    if (index < MAX_UNPACKED) return this.unpacked[index]
    const known = this.recent[index % RECENT_TOKENS]
    if (known?.index === index) return known.token
    const packed = index - MAX_UNPACKED
    const { texts, numbers } = this.chunks[Math.floor(packed / CHUNK_TOKENS)]
    const start = FIELDS * (packed % CHUNK_TOKENS)
    const { kind, file, macro } = this.shapes[numbers[start]]
    const [line, column, length] = [numbers[start + 1], numbers[start + 2], numbers[start + 3]]
    const token = { kind, text: texts[packed % CHUNK_TOKENS], file, line, column, length, macro }
    this.recent[index % RECENT_TOKENS] = { index, token }
    return token
  }

  slice(start = 0, end = this.length): Token[] {
    return Array.from({ length: end - start }, (_, index) => this.at(start + index))
  }

  private shapeIdOf({ kind, file, macro }: Token): number {
    let byMacro = this.shapeIds.get(file)
    if (!byMacro) this.shapeIds.set(file, (byMacro = new Map()))
    let byKind = byMacro.get(macro)
    if (!byKind) byMacro.set(macro, (byKind = {}))
    return (byKind[kind] ??= this.shapes.push({ kind, file, macro }) - 1)
  }
}
