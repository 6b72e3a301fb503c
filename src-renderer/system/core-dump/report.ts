/** A core dump as plain text, to keep or to send to someone. */
import { registerName, WORD_BYTES } from '@sim/isa/architecture'
import type { CoreDump } from '@sim/emulator/system/core-dumps'
import { hex } from '@sim/source/format'

const WORDS_PER_LINE = 4

export function reportOf(dump: CoreDump): string {
  const { process, program, tod, pc, registers, frames, stack } = dump
  const calls = frames.flatMap(({ name, pc, source, locals }, depth) => [
    `#${depth} ${hex(pc)} in ${name}${source ? ` at ${source.file}:${source.line}` : ''}`,
    ...(source ? [`     ${source.text}`] : []),
    ...locals.map((local) => `     ${local.name} = ${local.text}`),
  ])
  const named = registers.map((value, at) => `${registerName(at).padEnd(3)} ${hex(value)}`)
  const words = inLines(stack?.words.map((word) => hex(word)) ?? []).map(
    (line, index) => `${hex(stack!.address + index * WORDS_PER_LINE * WORD_BYTES)}:  ${line}`,
  )
  const when = tod === undefined ? '' : `, taken at TOD ${tod}`
  const sections = [
    [`Core dump of ${process.name} in ${program}${when}`],
    ['Call stack', ...calls],
    ['Registers', `PC  ${hex(pc)}`, ...inLines(named)],
    ...(words.length > 0 ? [['Stack', ...words]] : []),
  ]
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n')
}

function inLines(items: string[]): string[] {
  return Array.from({ length: Math.ceil(items.length / WORDS_PER_LINE) }, (_, line) =>
    items.slice(line * WORDS_PER_LINE, (line + 1) * WORDS_PER_LINE).join('  '),
  )
}
