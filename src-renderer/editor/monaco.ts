/** All of Monaco's editor, without its languages and their workers. */
import 'monaco-editor/features/register.all'
import 'monaco-editor/editor/contrib/caretOperations/browser/caretOperations'
import 'monaco-editor/editor/contrib/dropOrPasteInto/browser/copyPasteContribution'
import 'monaco-editor/editor/contrib/suggest/browser/suggestController'
import 'monaco-editor/languages/definitions/markdown/register'
import 'monaco-editor/languages/definitions/yaml/register'
import * as monaco from 'monaco-editor/editor'
import EditorWorker from 'monaco-editor/editor/editor.worker?worker'
import { watchEffect } from 'vue'
import { isDark } from '../ui/theme'
import { GRAMMARS } from './grammars'
import { editorTheme } from './theme'
import './widgets.css'

self.MonacoEnvironment = { getWorker: () => new EditorWorker() }

for (const [id, { tokens, configuration }] of Object.entries(GRAMMARS)) {
  monaco.languages.register({ id })
  monaco.languages.setMonarchTokensProvider(id, tokens)
  monaco.languages.setLanguageConfiguration(id, configuration)
}

// In a browser, Monaco leaves these keys to the developer's tools.
const { KeyMod, KeyCode } = monaco
monaco.editor.addKeybindingRules([
  { keybinding: KeyCode.F12, command: 'editor.action.revealDefinition', when: 'editorTextFocus' },
  {
    keybinding: KeyMod.Alt | KeyCode.F12,
    command: 'editor.action.peekDefinition',
    when: 'editorTextFocus',
  },
  {
    keybinding: KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF,
    command: 'editor.action.formatDocument',
    when: 'editorTextFocus',
  },
])
// F1 searches the manual.
monaco.editor.addKeybindingRule({ keybinding: KeyCode.F1, command: '-editor.action.quickCommand' })

watchEffect(() => {
  monaco.editor.defineTheme('timeslice', editorTheme(isDark.value))
  monaco.editor.setTheme('timeslice')
})

export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: "'JetBrains Mono', monospace",
  fontSize: 13,
  lineHeight: 20,
  renderFinalNewline: 'on',
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  links: false,
  colorDecorators: false,
  pasteAs: { enabled: false },
  dropIntoEditor: { enabled: false },
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 0,
  padding: { top: 6, bottom: 40 },
  fixedOverflowWidgets: true,
  overviewRulerBorder: false,
  scrollbar: {
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
    useShadows: false,
    // Otherwise its coming and going scrolls the text in mid-frame, and not the line numbers.
    ignoreHorizontalScrollbarInContentHeight: true,
  },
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
