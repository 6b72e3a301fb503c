/** Hands Monaco's questions to the analysis worker, and its answers back. */
import type { Named, NameKind } from '@sim/language/contract'
import { modelOf, rangeOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { analysis } from '../platform/analysis'
import { codeBlock, prose } from './markdown'
import { aboutPosition, SOURCE_LANGUAGES } from './question'

const WITH_SCHEMAS = ['json', 'yaml']
const { CompletionItemKind: Icon, CompletionItemInsertTextRule } = monaco.languages
const ICONS: Record<NameKind, monaco.languages.CompletionItemKind> = {
  instruction: Icon.Function,
  macro: Icon.Function,
  directive: Icon.Keyword,
  keyword: Icon.Keyword,
  register: Icon.Variable,
  label: Icon.Reference,
  constant: Icon.Constant,
  segment: Icon.Module,
  function: Icon.Function,
  variable: Icon.Variable,
  member: Icon.Field,
  type: Icon.Struct,
  file: Icon.File,
}

const hovers: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const hover = await analysis().call('hover', aboutPosition(model, position))
    if (!hover) return undefined
    const contents = hover.parts.map(({ text, language }) => ({
      value: language ? codeBlock(text, language) : prose(text),
    }))
    return { range: rangeOf(hover.at), contents }
  },
}

const definitions: monaco.languages.DefinitionProvider = {
  async provideDefinition(model, position) {
    const found = await analysis().call('definition', aboutPosition(model, position))
    const uri = found && modelOf(found.to.file)?.uri
    return uri && [{ uri, range: rangeOf(found.to), originSelectionRange: rangeOf(found.from) }]
  },
}

/** What can be called comes with its parentheses and the cursor inside, unless they are there. */
function insertion(
  { name, parameters, insert = name }: Named,
  following: string,
): Pick<monaco.languages.CompletionItem, 'insertText' | 'insertTextRules' | 'command'> {
  if (!parameters || /^[\w$]*\s*\(/.test(following)) return { insertText: insert }
  if (parameters.length === 0) return { insertText: `${name}()` }
  return {
    insertText: `${name.replaceAll('$', '\\$')}($0)`,
    insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet,
    command: { id: 'editor.action.triggerParameterHints', title: 'Show the operands' },
  }
}

/** The type of a C variable tells more at a glance than its comment. */
function summaryOf({ kind, language, signature, about }: Named): string | undefined {
  return language === 'c' && (kind === 'variable' || kind === 'member') ? signature : about
}

const completions: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['.', '>', '#', '<', '"'],
  async provideCompletionItems(model, position, { triggerCharacter }) {
    const { lineNumber, column } = position
    const following = model.getLineContent(lineNumber).slice(column - 1)
    const { from, items, incomplete } = await analysis().call(
      'completions',
      aboutPosition(model, position),
    )
    // These characters are operators too, and then no list should open by itself.
    const invited = ({ kind, language }: Named): boolean =>
      !triggerCharacter ||
      language === 'settings' ||
      kind === 'member' ||
      kind === 'file' ||
      (kind === 'directive' && '.#'.includes(triggerCharacter))
    const suggestions = items.filter(invited).map((named, index) => ({
      label: {
        label: named.name,
        detail: named.parameters && `(${named.parameters.join(', ')})`,
        description: summaryOf(named),
      },
      kind: ICONS[named.kind],
      sortText: `${index}`.padStart(`${items.length}`.length, '0'),
      range: new monaco.Range(lineNumber, from, lineNumber, column),
      ...insertion(named, following),
    }))
    return { suggestions, incomplete }
  },
}

function signatureOf({
  name,
  parameters = [],
  about,
}: Named): monaco.languages.SignatureInformation {
  let start = name.length + 1
  return {
    label: `${name}(${parameters.join(', ')})`,
    documentation: about,
    parameters: parameters.map(({ length }) => {
      const label: [number, number] = [start, start + length]
      start += length + ', '.length
      return { label }
    }),
  }
}

const signatures: monaco.languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ['(', ','],
  signatureHelpRetriggerCharacters: [')'],
  async provideSignatureHelp(model, position) {
    const help = await analysis().call('signatureHelp', aboutPosition(model, position))
    if (!help) return undefined
    const signatures = help.forms.map(signatureOf)
    return {
      value: { signatures, activeSignature: help.form, activeParameter: help.operand },
      dispose: () => undefined,
    }
  },
}

export function provideHelp(): void {
  const { languages } = monaco
  languages.registerHoverProvider([...SOURCE_LANGUAGES, ...WITH_SCHEMAS], hovers)
  languages.registerCompletionItemProvider([...SOURCE_LANGUAGES, ...WITH_SCHEMAS], completions)
  languages.registerDefinitionProvider(SOURCE_LANGUAGES, definitions)
  languages.registerSignatureHelpProvider(SOURCE_LANGUAGES, signatures)
}
