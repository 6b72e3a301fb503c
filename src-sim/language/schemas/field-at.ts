/** Which field of a JSON or YAML file the cursor is in. The file may be half typed. */
import { getLocation, parse } from 'jsonc-parser'
import { isPair, isScalar, isSeq, parseDocument, visit } from 'yaml'
import type { SourceLocation } from '../../source/diagnostic'
import { isJsonPath } from '../../source/source-names'
import type { Position } from '../contract'

export type FieldPath = (string | number)[]

export interface FieldAt {
  /** To the value at the cursor, or with `isKey` to the object whose key is there. */
  path: FieldPath
  isKey: boolean
  /** The word that touches the cursor, and its place. */
  word: string
  at: SourceLocation
  /** What the file holds, as far as it can be read. */
  document: unknown
}

const WORD_CHARACTER = /[\w$<>/.-]/
const MARK = '__cursor__'
const MAX_CHARACTERS = 1 << 20

export function fieldAt(lines: string[], { file, line, column }: Position): FieldAt | undefined {
  const text = lines[line - 1] ?? ''
  let [start, end] = [column - 1, column - 1]
  while (WORD_CHARACTER.test(text[start - 1] ?? '')) start--
  while (WORD_CHARACTER.test(text[end] ?? '')) end++
  const word = text.slice(start, end)
  const head = [...lines.slice(0, line - 1), text.slice(0, start)].join('\n')
  const tail = [text.slice(end), ...lines.slice(line)].join('\n')
  if (head.length + tail.length > MAX_CHARACTERS) return undefined
  try {
    const found = isJsonPath(file) ? inJson(head, word, tail) : inYaml(head, tail)
    return found && { ...found, word, at: { file, line, column: start + 1, length: end - start } }
  } catch {
    return undefined // Nested too deeply for the parser, or with an alias that names nothing.
  }
}

type Found = Pick<FieldAt, 'path' | 'isKey' | 'document'>

function inJson(head: string, word: string, tail: string): Found {
  const text = head + word + tail
  const { path, isAtPropertyKey } = getLocation(text, head.length)
  return {
    path: isAtPropertyKey ? path.slice(0, -1) : path,
    isKey: isAtPropertyKey,
    document: parse(text),
  }
}

function inYaml(head: string, tail: string): Found | undefined {
  // A word alone on its line would be read as more of the value above it.
  const isAlone = /(?:^|\n) *$/.test(head) && !tail.startsWith(':')
  const document = parseDocument(`${head}${MARK}${isAlone ? ': ' : ''}${tail}`)
  let found: Found | undefined
  visit(document, {
    Scalar(key, node, ancestors) {
      if (node.value !== MARK) return undefined
      const chain = [...ancestors, node]
      const path = ancestors.flatMap((parent, depth): FieldPath => {
        if (isSeq(parent)) return [parent.items.indexOf(chain[depth + 1])]
        return isPair(parent) && isScalar(parent.key) ? [String(parent.key.value)] : []
      })
      const isKey = key === 'key'
      found = { path: isKey ? path.slice(0, -1) : path, isKey, document: document.toJS() }
      return visit.BREAK
    },
  })
  return found
}
