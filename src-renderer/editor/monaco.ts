/** Monaco with only the parts that Timeslice uses. */
import 'monaco-editor/editor/browser/coreCommands'
import 'monaco-editor/editor/contrib/caretOperations/browser/caretOperations'
import 'monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands'
import 'monaco-editor/editor/contrib/suggest/browser/suggestController'
import 'monaco-editor/features/bracketMatching/register'
import 'monaco-editor/features/clipboard/register'
import 'monaco-editor/features/codeEditor/register'
import 'monaco-editor/features/codicon/register'
import 'monaco-editor/features/comment/register'
import 'monaco-editor/features/contextmenu/register'
import 'monaco-editor/features/find/register'
import 'monaco-editor/features/gotoError/register'
import 'monaco-editor/features/gotoSymbol/register'
import 'monaco-editor/features/hover/register'
import 'monaco-editor/features/linesOperations/register'
import 'monaco-editor/features/multicursor/register'
import 'monaco-editor/features/parameterHints/register'
import 'monaco-editor/features/readOnlyMessage/register'
import 'monaco-editor/features/snippet/register'
import 'monaco-editor/features/toggleTabFocusMode/register'
import 'monaco-editor/features/wordOperations/register'
import * as monaco from 'monaco-editor/editor'
import EditorWorker from 'monaco-editor/editor/editor.worker?worker'
import { watchEffect } from 'vue'
import { isDark } from '../ui/theme'
import { GRAMMARS } from './grammars'
import { editorTheme } from './theme'

self.MonacoEnvironment = { getWorker: () => new EditorWorker() }

for (const [id, { tokens, configuration }] of Object.entries(GRAMMARS)) {
  monaco.languages.register({ id })
  monaco.languages.setMonarchTokensProvider(id, tokens)
  monaco.languages.setLanguageConfiguration(id, configuration)
}

watchEffect(() => {
  monaco.editor.defineTheme('timeslice', editorTheme(isDark.value))
  monaco.editor.setTheme('timeslice')
})

// This adds Monaco's style sheet now. Added with the editor, it would restyle the whole first screen.
void monaco.editor.colorize('', 'plaintext', {})

export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  // Layers of its own would be more to paint at launch.
  disableLayerHinting: true,
  fontFamily: "'JetBrains Mono', monospace",
  fontSize: 13,
  lineHeight: 20,
  renderFinalNewline: 'on',
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 12,
  padding: { top: 6, bottom: 40 },
  fixedOverflowWidgets: true,
  overviewRulerBorder: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  bracketPairColorization: { enabled: false },
  wordBasedSuggestions: 'off',
  // Enter always starts a line; Tab takes a suggestion.
  acceptSuggestionOnEnter: 'off',
  // A blinking cursor keeps an idle window drawing.
  cursorBlinking: 'solid',
  // The same text input on every Chromium that Timeslice runs on.
  editContext: false,
  unusualLineTerminators: 'off',
  renderValidationDecorations: 'on',
}

export { monaco }
