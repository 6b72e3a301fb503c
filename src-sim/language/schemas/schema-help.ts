/** Completion and hover in a settings file, from the schema that checks it. */
import { z } from 'zod'
import { isAssemblyPath, isCPath, isJsonPath } from '../../source/source-names'
import { folderOf, LIBRARY_PREFIX } from '../../source/files'
import { grouped } from '../../source/format'
import { libraryTexts } from '../../source/library'
import { LIBC } from '../c-names'
import type { Completions, Hover, Named, Position } from '../contract'
import type { Workspace } from '../workspace'
import { fieldAt, type FieldAt, type FieldPath } from './field-at'

type Schema = z.core.JSONSchema.JSONSchema

interface Value {
  value: unknown
  about?: string
}

/** The fields whose items are source files. */
const SOURCE_LISTS: unknown[] = ['kernel', 'sources']

export class SchemaHelp {
  private converted: Schema | undefined

  constructor(private readonly schema: z.ZodType) {}

  completions(workspace: Workspace, position: Position): Completions {
    const lines = workspace.lines(position.file)
    const field = fieldAt(lines, position)
    if (!field) return { from: position.column, items: [] }
    const { schemas, value } = this.follow(field.document, field.path)
    const { column, length } = field.at
    const line = lines[position.line - 1]
    const isJson = isJsonPath(position.file)
    const inQuotes = line[column - 2] === '"'
    const written = (text: string): string => (isJson && !inQuotes ? `"${text}"` : text)
    const keyEnd = inQuotes || /^\s*:/.test(line.slice(column - 1 + length)) ? '' : ': '

    // In YAML the first key of an object looks like a value, until its colon is typed.
    const keys = field.isKey || !isJson ? keysOf(schemas, value, field.word) : []
    const values = field.isKey ? [] : [...valuesOf(schemas), ...sourcesFor(workspace, field)]
    const items = [
      ...keys.map((key) => ({ ...key, insert: written(key.name) + keyEnd })),
      ...values.map(({ value, about }): Named => ({
        name: String(value),
        kind: 'constant',
        language: 'settings',
        signature: String(value),
        about,
        insert: typeof value === 'string' ? written(value) : String(value),
      })),
    ]
    return { from: column, items }
  }

  hover(workspace: Workspace, position: Position): Hover | undefined {
    const field = fieldAt(workspace.lines(position.file), position)
    if (!field?.word) return undefined
    const { path, word, isKey, at, document } = field
    const { schemas } = this.follow(document, isKey ? [...path, word] : path)
    const name = isKey ? word : path.findLast((part) => typeof part === 'string')
    if (schemas.length === 0 || !name) return undefined
    const chosen = isKey ? undefined : schemas.find((schema) => schema.const === word)
    const shown = chosen ? [chosen] : schemas
    const { description, default: fallback } = shown[0]
    const isWorthSaying = fallback !== undefined && typeof fallback !== 'object'
    const about = [description, isWorthSaying && `The default is ${JSON.stringify(fallback)}.`]
      .filter(Boolean)
      .join(' ')
    const signature: Hover['parts'] = [{ text: `${name}: ${typeOf(shown)}`, language: 'plaintext' }]
    return { at, parts: about ? [...signature, { text: about }] : signature }
  }

  /** The schemas that may hold at a path, and the value there. */
  private follow(document: unknown, path: FieldPath): { schemas: Schema[]; value: unknown } {
    this.converted ??= z.toJSONSchema(this.schema, { io: 'input', unrepresentable: 'any' })
    let [schemas, value] = [alternatives(this.converted, document), document]
    for (const part of path) {
      value = fieldsOf(value)[part]
      schemas = schemas
        .flatMap((schema) => childOf(schema, part))
        .flatMap((each) => alternatives(each, value))
    }
    return { schemas, value }
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' ? { ...value } : {}
}

function asSchemas(value: unknown): Schema[] {
  return typeof value === 'object' && value !== null ? [value as Schema] : []
}

function propertiesOf(schema: Schema): [name: string, schema: Schema][] {
  return Object.entries(schema.properties ?? {}).flatMap(([name, each]) =>
    asSchemas(each).map((property): [string, Schema] => [name, property]),
  )
}

function childOf(schema: Schema, part: string | number): Schema[] {
  if (typeof part === 'number') return asSchemas(schema.items)
  const property = propertiesOf(schema).find(([name]) => name === part)?.[1]
  if (!property) return asSchemas(schema.additionalProperties)
  // A field such as `kind` says which alternative this is, so it shares that one's description.
  return ['const' in property ? { description: schema.description, ...property } : property]
}

/** The members of a union. If the value has chosen one, as by its `kind`, only that one. */
function alternatives(schema: Schema, value: unknown): Schema[] {
  const members = (schema.oneOf ?? schema.anyOf)?.flatMap((each) =>
    alternatives({ description: schema.description, ...each }, value),
  )
  if (!members) return [schema]
  const chosen = members.filter((member) =>
    propertiesOf(member).some(
      ([name, each]) => 'const' in each && each.const === fieldsOf(value)[name],
    ),
  )
  return chosen.length > 0 ? chosen : members
}

/** Those that all of the alternatives have, and that are not there yet. */
function keysOf(schemas: Schema[], value: unknown, typed: string): Named[] {
  const objects = schemas.filter(({ properties }) => properties)
  const isFree = (name: string): boolean =>
    (name === typed || !Object.hasOwn(fieldsOf(value), name)) &&
    objects.every(({ properties = {} }) => name in properties)
  return objects
    .slice(0, 1)
    .flatMap(propertiesOf)
    .filter(([name]) => isFree(name) && !name.startsWith('$'))
    .map(([name, schema]) => ({
      name,
      kind: 'member',
      language: 'settings',
      signature: name,
      about: objects.length === 1 ? schema.description : undefined,
    }))
}

function valuesOf(schemas: Schema[]): Value[] {
  return schemas.flatMap((schema): Value[] => {
    if ('const' in schema) return [{ value: schema.const, about: schema.description }]
    const values = schema.enum ?? (schema.type === 'boolean' ? [true, false] : [])
    return values.map((value) => ({ value }))
  })
}

function sourcesFor(workspace: Workspace, { path, at }: FieldAt): Value[] {
  if (!SOURCE_LISTS.includes(path.at(-2))) return []
  const folder = folderOf(at.file) && `${folderOf(at.file)}/`
  const own = Object.keys(workspace.sources.files).filter((file) => file.startsWith(folder))
  const library = Object.keys(libraryTexts).filter(
    (file) => file.slice(LIBRARY_PREFIX.length).includes('/') && !file.startsWith(LIBC),
  )
  return [...own.map((file) => file.slice(folder.length)).sort(), ...library]
    .filter((file) => isCPath(file) || isAssemblyPath(file))
    .map((value) => ({ value }))
}

function typeOf(schemas: Schema[]): string {
  const types = schemas.flatMap((schema) => {
    const values = valuesOf([schema]).map(({ value }) => JSON.stringify(value))
    return values.length > 0 ? values : [plainType(schema)]
  })
  return [...new Set(types)].join(' | ')
}

function plainType({ type, minimum, maximum }: Schema): string {
  if (type !== 'integer' && type !== 'number')
    return type === 'array' ? 'list' : type === 'string' ? 'text' : 'fields'
  const bound = (word: string, limit: number | undefined): string =>
    limit !== undefined && Math.abs(limit) < Number.MAX_SAFE_INTEGER
      ? ` ${word} ${grouped(limit)}`
      : ''
  const noun = type === 'integer' ? 'whole number' : 'number'
  return noun + bound('from', minimum) + bound('up to', maximum)
}
