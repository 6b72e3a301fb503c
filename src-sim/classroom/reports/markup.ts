/** HTML and XML in which every value is text, unless it is markup made here. */
import { printable } from '../../source/printable'

export class Markup {
  constructor(readonly text: string) {}
}

type Value = string | number | Markup | Markup[]

export function markup(pieces: TemplateStringsArray, ...values: Value[]): Markup {
  return new Markup(pieces.reduce((text, piece, index) => text + textOf(values[index - 1]) + piece))
}

function textOf(value: Value): string {
  if (value instanceof Markup) return value.text
  if (Array.isArray(value)) return value.map(textOf).join('')
  return String(value)
    .replace(/[^\t\n]+/g, printable)
    .replace(/[&<>"']/g, (character) => ENTITIES[character])
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}
