/** Reads a YAML file against a schema, and knows the line of every value in it. */
import {
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  LineCounter,
  parseDocument,
  type Document,
} from 'yaml'
import type { z } from 'zod'
import { findLookalike, strayCharacterMessage } from '../../source/characters'
import type { Diagnostic } from '../../source/diagnostic'
import { wrappingOf } from '../../source/find-file'
import { messageOf } from '../../source/format'
import { didYouMean } from '../../source/suggestion'
import { plainly } from './schema-wording'

/** The keys and indexes that lead to a value. */
export type YamlPath = readonly PropertyKey[]

const LARGEST_FILE = 1 << 20

/**
 * A character that is not ASCII where YAML has its indentation, a list's dash, or the space after a
 * key, or a special space at the end of a line. Elsewhere it may be part of a sentence.
 */
const IN_STRUCTURE =
  /^[ \t-]*(?:[\w-]+:[ \t]*)?(?=[^\S\0-\x7F]|\u200B)|^ *(?=[–—•] )|(?=[^\S\0-\x7F]$)/m

export class YamlFile {
  readonly diagnostics: Diagnostic[] = []
  private readonly reported = new Set<string>()
  private readonly lines = new LineCounter()
  private readonly document: Document

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    const tooLarge = text.length > LARGEST_FILE
    const options = { lineCounter: this.lines, prettyErrors: false }
    this.document = parseDocument(tooLarge ? '' : text, options)
    if (tooLarge) this.report([], 'This file is larger than 1 MiB.')
    const wrapping = text.trim() === '' ? 'it is empty' : wrappingOf(text)
    if (wrapping) {
      this.report([], `Cannot read ${file}: ${wrapping}.`)
      return
    }
    // One slip of indentation upsets all that follows it, so only the first error is of use.
    const [error] = this.document.errors
    if (error) this.reportAt(error.pos, `This is not valid YAML. ${error.message}.`)
  }

  /** Undefined when `diagnostics` says why. */
  read<Value>(schema: z.ZodType<Value>): Value | undefined {
    if (this.diagnostics.length > 0) return undefined
    try {
      const result = schema.safeParse(this.document.toJS(), { reportInput: true, error: plainly })
      for (const issue of result.error?.issues ?? []) this.reportIssue(issue)
      return result.data
    } catch (error) {
      this.report([], `This is not valid YAML. ${messageOf(error)}.`)
      return undefined
    }
  }

  /** Reports at the value, or at the nearest one around it that exists. */
  report(path: YamlPath, message: string): void {
    const node = this.nodeAt(path)
    if (isNode(node) && node.range) this.reportAt(node.range, message)
    else if (path.length > 0) this.report(path.slice(0, -1), message)
    else this.reportAt([0, 1], message)
  }

  /** Follows aliases, so that a value is reported where it is written. */
  private nodeAt(path: YamlPath): unknown {
    return path.reduce<unknown>((parent, key) => {
      const child = isCollection(parent) ? parent.get(key, true) : undefined
      return isAlias(child) ? child.resolve(this.document) : child
    }, this.document.contents)
  }

  private reportIssue(issue: z.core.$ZodIssue): void {
    const field = issue.path.filter((part) => typeof part === 'string').pop()
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys)
        this.reportUnknownKey(issue.path, key, issue.message.split(', '))
    } else if (field === undefined) {
      this.report(issue.path, `${issue.message}.`)
    } else if (this.nodeAt(issue.path) === undefined && issue.input === undefined) {
      this.report(issue.path, `The field '${field}' is missing here.`)
    } else if (issue.code === 'invalid_union' && 'options' in issue && issue.options) {
      const [given, known] = [String(this.nodeAt(issue.path)), issue.options.map(String)]
      const help = didYouMean(given, known) || ` There are: ${known.join(', ')}.`
      this.report(issue.path, `There is no ${field} '${given}'.${help}`)
    } else {
      const message = `'${field}': ${issue.message.replace(/(?<![.?])$/, '.')}`
      const range = issue.code === 'custom' && this.rangeInside(issue.path, issue.params?.span)
      if (range) this.reportAt(range, message)
      else this.report(issue.path, message)
    }
  }

  /** Where part of a text value is written. Quotes, escapes and folded lines come in between. */
  private rangeInside(path: YamlPath, span?: { start: number; end: number }): number[] | undefined {
    const node = this.nodeAt(path)
    if (!span || !isScalar(node) || !node.range || typeof node.value !== 'string') return undefined
    const [first, last] = node.range
    let at = node.type?.startsWith('BLOCK') ? this.text.indexOf('\n', first) : first
    if (node.type?.startsWith('QUOTE')) at++
    let start: number | undefined
    for (const { 0: character, index } of node.value.slice(0, span.end).matchAll(/\S/g)) {
      at = this.text.indexOf(character, at) + 1
      if (at === 0 || at > last) return undefined
      if (index >= span.start) start ??= at - 1
    }
    return start === undefined ? undefined : [start, at]
  }

  private reportUnknownKey(path: YamlPath, key: string, known: string[]): void {
    const pasted = findLookalike(key)
    const help = pasted
      ? ` ${pasted.message}`
      : didYouMean(key, known) || ` There are: ${known.join(', ')}.`
    const message = `'${key}' is not a field here.${help}`
    const map = this.nodeAt(path)
    const keys = isMap(map) ? map.items.map((pair) => pair.key).filter(isScalar) : []
    const range = keys.find((scalar) => String(scalar.value) === key)?.range
    if (range) this.reportAt(range, message)
    else this.report(path, message)
  }

  /** Such a character upsets lines other than its own, so it is named before the first error. */
  private reportAt(range: readonly number[], message: string): void {
    const found =
      this.diagnostics.length === 0 && IN_STRUCTURE.exec(this.text.slice(0, LARGEST_FILE))
    if (found) {
      const at = found.index + found[0].length
      this.add([at, at + 1], strayCharacterMessage(this.text.charCodeAt(at)))
    }
    this.add(range, message)
  }

  private add([start = 0, end = 0]: readonly number[], message: string): void {
    const { line, col } = this.lines.linePos(start)
    const length = this.lines.linePos(end).line === line ? Math.max(1, end - start) : 1
    const place = { file: this.file, line: Math.max(1, line), column: Math.max(1, col), length }
    const key = `${start} ${message}`
    if (this.reported.has(key)) return
    this.reported.add(key)
    this.diagnostics.push({ ...place, severity: 'error', message })
  }
}
