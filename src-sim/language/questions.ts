/** The editor's questions, for either language. */
import { isAssemblyPath } from '../source/source-names'
import type { SourceLocation } from '../source/diagnostic'
import { REGISTER } from './assembly-names'
import { AssemblyReader } from './assembly-reader'
import { isCOrHeader } from './c-names'
import { CReader } from './c-reader'
import type { Completions, Hover, Named, Position, SignatureHelp } from './contract'
import type { Call } from './cursor'
import type { Reader } from './reader'
import type { Workspace } from './workspace'

const MAX_NAMES = 2000

function readerAt(workspace: Workspace, position: Position): Reader | undefined {
  if (isAssemblyPath(position.file)) return new AssemblyReader(workspace, position)
  return isCOrHeader(position.file) ? new CReader(workspace, position) : undefined
}

/** Without what the readers keep for themselves, which can be large. */
function plain({ name, kind, language, signature, about, at, parameters }: Named): Named {
  return { name, kind, language, signature, about, at, parameters }
}

export function hover(workspace: Workspace, position: Position): Hover | undefined {
  const reader = readerAt(workspace, position)
  const target = reader?.target()
  if (!reader || !target) return undefined
  const { named, at } = target
  const { signature, about, language, kind } = named
  const parts: Hover['parts'] = [
    { text: signature, language: kind === 'file' ? 'plaintext' : language },
  ]
  if (about) parts.push({ text: about })
  return { at, parts: [...parts, ...reader.facts(named)] }
}

export function definition(
  workspace: Workspace,
  position: Position,
): { from: SourceLocation; to: SourceLocation } | undefined {
  const target = readerAt(workspace, position)?.target()
  return target?.named.at && { from: target.at, to: target.named.at }
}

export function completions(workspace: Workspace, position: Position): Completions {
  const reader = readerAt(workspace, position)
  if (!reader) return { from: position.column, items: [] }
  const { from, items } = reader.completions()
  const typed = reader.cursor.typed.slice(from - 1).toLowerCase()
  const incomplete = items.length > MAX_NAMES
  const likely = incomplete
    ? items.filter(({ name }) => name.toLowerCase().startsWith(typed))
    : items
  return { from, items: likely.slice(0, MAX_NAMES).map(plain), incomplete }
}

/** The shortest with room for the operands, but `LD(R1,` is not the start of `LD(address, Rc)`. */
function likeliestForm(forms: Named[], { operands, written }: Call): number {
  const startsWithRegister = REGISTER.test(written.split(',')[0].trim())
  const fitting = forms
    .map(({ parameters = [] }, index) => ({ parameters, index }))
    .filter(({ parameters }) => parameters.length >= operands)
    .sort((a, b) => a.parameters.length - b.parameters.length)
  const alike = fitting.find(
    ({ parameters }) => /^R[abc]$/i.test(parameters[0]) === startsWithRegister,
  )
  return (alike ?? fitting.at(0))?.index ?? 0
}

export function signatureHelp(workspace: Workspace, position: Position): SignatureHelp | undefined {
  const reader = readerAt(workspace, position)
  const call = reader?.cursor.enclosingCall()
  const forms = call ? (reader?.forms(call.name) ?? []) : []
  const counts = forms.map(({ parameters = [] }) => parameters.length)
  if (!call || !counts.some((count) => count > 0)) return undefined
  const form = likeliestForm(forms, call)
  const takesTheRest = forms[form].parameters?.at(-1)?.endsWith('...')
  const operand = takesTheRest ? Math.min(call.operand, counts[form] - 1) : call.operand
  return { forms: forms.map(plain), form, operand }
}

/** What a file defines, from its top down. */
export function outline(workspace: Workspace, file: string): Named[] {
  const defined = readerAt(workspace, { file, line: 1, column: 1 })?.definitions() ?? []
  const lineOf = ({ at }: Named): number => at?.line ?? 0
  return defined
    .sort((a, b) => lineOf(a) - lineOf(b))
    .slice(0, MAX_NAMES)
    .map(plain)
}
