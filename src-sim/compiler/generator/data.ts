/** Variables that last for the whole run, and strings. */
import { WORD_BYTES } from '../../isa/architecture'
import type { Global } from '../tree'
import { sizeOf, slotBytes } from '../types/layout'
import { typeText } from '../types/type-text'
import { innermost } from '../types/types'
import { addressText } from './emitter'
import { comment, keptLabel, statement, type Line } from './listing'
import type { UnitContext } from './unit-context'

const WORDS_PER_LINE = 4
const FEWEST_ZEROS_AS_STORAGE = 4
const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '"': '\\"', '\\': '\\\\' }

export function generateData(unit: UnitContext, global: Global): Line[] {
  const { name, type, at, origin, units } = global
  const isText = units && sizeOf(innermost(type)) === 1
  const source = origin === 'literal' ? null : { file: at.file, line: at.line }
  return [
    comment(''),
    ...(source ? [comment(typeText(type, name))] : []),
    keptLabel(unit.labelOf(global)),
    { kind: 'mark', place: unit.storageOf(global).address },
    ...(isText ? [textDirective(units)] : wordLines(unit, global)).map((text) =>
      statement(text, source),
    ),
  ]
}

const BYTES_IN_TEXT = Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte)
  const octal = `\\${byte.toString(8).padStart(3, '0')}`
  return ESCAPES[character] ?? (/[ -~]/.test(character) ? character : octal)
})

function textDirective(bytes: number[]): string {
  return `.text "${bytes.map((byte) => BYTES_IN_TEXT[byte]).join('')}"`
}

function wordLines(unit: UnitContext, { image = new Map(), type }: Global): string[] {
  const lines: string[] = []
  const line: string[] = []
  let next = 0
  const endLine = (): void => void (line.length > 0 && lines.push(line.splice(0).join(' ')))
  const add = (text: string): void => {
    if (line.push(`LONG(${text})`) === WORDS_PER_LINE) endLine()
    next++
  }
  const zerosUpTo = (index: number): void => {
    if (index - next >= FEWEST_ZEROS_AS_STORAGE) {
      endLine()
      lines.push(`STORAGE(${index - next})`)
      next = index
    }
    while (next < index) add('0')
  }
  for (const index of Int32Array.from(image.keys()).sort()) {
    const { global, offset = 0 } = image.get(index) ?? {}
    zerosUpTo(index)
    add(addressText({ label: global && unit.labelOf(global), offset }))
  }
  zerosUpTo(Math.max(1, slotBytes(type) / WORD_BYTES))
  endLine()
  return lines
}
