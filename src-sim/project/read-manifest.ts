/** Reads timeslice.json, placing each mistake at its line and column. Comments are allowed. */
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser'
import type { z } from 'zod'
import { findLookalike } from '../source/characters'
import type { Diagnostic, SourceLocation } from '../source/diagnostic'
import { splitLines } from '../source/files'
import { didYouMean } from '../source/suggestion'
import {
  machineSchema,
  MANIFEST_VERSION,
  manifestSchema,
  programSchema,
  type Manifest,
} from './manifest'

export type FieldPath = (string | number)[]

export interface ManifestReading {
  diagnostics: Diagnostic[]
  /** Absent when there is an error. */
  manifest?: Manifest
  /** Where a field's value is written, or else the nearest object around it. */
  locate(path: FieldPath): SourceLocation
}

const MAX_CHARACTERS = 1 << 16
const MAX_BRACKETS = 1000
const FIELD_NAMES = [manifestSchema, programSchema, machineSchema]
  .flatMap((schema) => Object.keys(schema.shape))
  .concat('comments', 'branches')

export function readManifest(file: string, text: string): ManifestReading {
  const errors: ParseError[] = []
  // The parser recurses, so what no real project needs is not handed to it.
  const tooLarge = text.length > MAX_CHARACTERS || text.split(/[[{]/).length > MAX_BRACKETS
  const root = tooLarge ? undefined : parseTree(text, errors, { allowTrailingComma: true })

  const place = ({ offset, length }: { offset: number; length: number }): SourceLocation => {
    const before = splitLines(text.slice(0, offset))
    const column = before[before.length - 1].length + 1
    const [firstLine] = splitLines(text.slice(offset, offset + length))
    return { file, line: before.length, column, length: Math.max(1, firstLine.length) }
  }
  const nodeAt = (path: FieldPath): Node | undefined => root && findNodeAtLocation(root, path)
  const locate = (path: FieldPath): SourceLocation => {
    const node = nodeAt(path)
    if (!node && path.length > 0) return locate(path.slice(0, -1))
    return place(node ?? { offset: 0, length: 1 })
  }
  const error = (message: string, at: SourceLocation): Diagnostic => ({
    ...at,
    severity: 'error',
    message,
  })
  const refuse = (message: string, at: SourceLocation): ManifestReading => ({
    diagnostics: [error(message, at)],
    locate,
  })

  if (tooLarge) return refuse(`${file} is too large or too deeply nested.`, locate([]))
  if (errors.length > 0) {
    const { message, ...range } = explainSyntaxError(text, errors[0])
    return refuse(message, place(range))
  }
  const version: unknown = nodeAt(['version'])?.value
  if (typeof version === 'number' && version > MANIFEST_VERSION) {
    const message =
      `${file} has version ${version}, from a newer Timeslice. ` +
      `This one reads version ${MANIFEST_VERSION}: update it to open the project.`
    return refuse(message, locate(['version']))
  }

  const parsed = manifestSchema.safeParse(root && getNodeValue(root), { error: describeIssue })
  if (parsed.success) return { diagnostics: [], manifest: parsed.data, locate }
  const diagnostics = parsed.error.issues.flatMap((issue) => {
    const path = issue.path as FieldPath
    if (issue.code !== 'unrecognized_keys') {
      return error(`${fieldName(path) || file} ${issue.message}.`, locate(path))
    }
    return issue.keys.map((key) => {
      const keyNode = nodeAt([...path, key])?.parent?.children?.[0]
      const pasted = findLookalike(key)
      const hint = pasted ? ` ${pasted.message}` : didYouMean(key, FIELD_NAMES)
      const message = `There is no field '${key}' here.${hint}`
      return error(message, keyNode ? place(keyNode) : locate(path))
    })
  })
  return { diagnostics: diagnostics.sort((a, b) => a.line - b.line), locate }
}

function explainSyntaxError(
  text: string,
  { error, offset, length }: ParseError,
): { message: string; offset: number; length: number } {
  const token = text.slice(offset, offset + length)
  const code = printParseErrorCode(error)
  // A string that a curly quote was meant to close runs on, so the error comes later in the line.
  const lineStart = text.lastIndexOf('\n', offset) + 1
  const quote = text.slice(lineStart, offset + length).search(/[“”](?=\s*(?:[:,\]}]|$))/)
  const from = findLookalike(token[0] ?? '') || quote < 0 ? offset : lineStart + quote
  const pasted = code !== 'CommaExpected' && findLookalike(text.slice(from, offset + length))
  if (pasted) return { message: pasted.message, offset: from + pasted.index, length: 1 }
  const cause = code.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase()
  const hint = /^Invalid(Escape|Unicode)/.test(code)
    ? ' In a path, write / for \\.'
    : code === 'InvalidSymbol' && /^['A-Za-z]/.test(token)
      ? ' Names and text go in double quotes.'
      : ''
  return { message: `This is not valid JSON: ${cause}.${hint}`, offset, length }
}

/** `'programs[0].console'` */
function fieldName(path: FieldPath): string {
  const name = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('')
  return name && `'${name.slice(1)}'`
}

const TYPE_NAMES: Record<string, string> = {
  int: 'a whole number',
  number: 'a whole number',
  string: 'text in double quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
}

function describeIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'is missing'
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? 'an object in { }'}`
    case 'invalid_value':
      return `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}`
    case 'too_small':
      return typeof issue.input === 'number' ? `must be at least ${issue.minimum}` : 'is empty'
    case 'too_big':
      return `must be at most ${issue.maximum}${typeof issue.input === 'number' ? '' : ' long'}`
    case 'not_multiple_of':
      return `must be a multiple of ${issue.divisor}`
    case 'invalid_key':
      return 'must be a name made of letters, digits and _'
    default:
      return 'is not valid'
  }
}
