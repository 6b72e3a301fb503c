/** Assembly has no variables, so each label on data stands for the words up to the next label. */
import { WORD_BYTES } from '../isa/architecture'
import { countAtOrBelow, lineAt, physicalAddress } from '../project/debug-lookup'
import type { Frame } from './call-stack'
import { isHiddenFile } from './code-map'
import { INT, type Value } from './expression/values'

const MAX_LABELS = 1000

export function labelledData({
  unit,
  thread: { debug, memory },
}: Frame): { name: string; expression: string; value: Value }[] {
  const labels = unit.symbols.filter(({ kind }) => kind === 'label')
  const starts = labels.map(({ value }) => physicalAddress(unit, value)).sort((a, b) => a - b)
  const world = { types: [INT], memory }

  function bytesAt(start: number): number {
    const limit = starts.at(countAtOrBelow(starts, start, Number)) ?? unit.range.end
    let end = start
    for (let entry = lineAt(debug, end); entry && end < limit; entry = lineAt(debug, end)) {
      if (entry.code || isHiddenFile(entry.assembly.file)) break
      end = entry.end
    }
    return Math.min(end, limit) - start
  }

  const isData = (own: number): boolean => lineAt(debug, physicalAddress(unit, own))?.code === false
  return labels
    .filter(({ value }) => isData(value))
    .slice(0, MAX_LABELS)
    .flatMap(({ name, value: address }) => {
      const length = Math.ceil(bytesAt(physicalAddress(unit, address)) / WORD_BYTES)
      if (length <= 0) return []
      if (length === 1)
        return { name, expression: `*${name}`, value: { world, type: INT, address } }
      const size = length * WORD_BYTES
      const type = { kind: 'array', name: `${length} words`, size, element: 0, length } as const
      return { name, expression: name, value: { world, type, address } as Value }
    })
}
