import type { editor } from 'monaco-editor/editor'
import { tokenValue } from '../ui/theme'

/** Light, then dark. */
const SYNTAX: Record<string, [string, string]> = {
  comment: ['5A6478', '97A1B5'],
  keyword: ['7A35B8', 'CDA4FF'],
  type: ['1F55C4', '8DB4FF'],
  instruction: ['1F55C4', '8DB4FF'],
  register: ['0B6B73', '6AD3D0'],
  directive: ['A3286B', 'F59AC6'],
  label: ['7A4B00', 'EEC680'],
  number: ['9C4400', 'FFB07C'],
  string: ['176B38', '8BD6A0'],
}

export function editorTheme(dark: boolean): editor.IStandaloneThemeData {
  const text = tokenValue('--text')
  return {
    base: dark ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: longHex(text) },
      ...Object.entries(SYNTAX).map(([token, pair]) => ({ token, foreground: pair[+dark] })),
    ],
    colors: Object.fromEntries(
      Object.entries({
        'editor.background': '--surface',
        'editor.foreground': '--text',
        'editor.lineHighlightBackground': '--surface-panel',
        'editor.lineHighlightBorder': '--surface-panel',
        'editorLineNumber.foreground': '--text-muted',
        'editorLineNumber.activeForeground': '--text',
        'editorIndentGuide.background1': '--border',
        'editorWidget.background': '--surface-raised',
        'editorWidget.border': '--border-strong',
        'widget.border': '--border-strong',
        'input.background': '--surface',
        'input.border': '--border-strong',
        'editor.findMatchBackground': '--accent-soft',
        'editor.findMatchBorder': '--accent',
        'editor.findMatchHighlightBackground': '--warning-soft',
        'editor.findMatchHighlightBorder': '--warning',
        'editor.selectionHighlightBackground': '--hover',
        'editor.wordHighlightBackground': '--accent-soft',
        'editor.wordHighlightStrongBackground': '--accent-soft',
        'editor.wordHighlightStrongBorder': '--accent',
        'editor.wordHighlightTextBackground': '--accent-soft',
        'editor.foldBackground': '--hover',
        'editorGutter.foldingControlForeground': '--text-muted',
        foreground: '--text',
        focusBorder: '--accent',
        descriptionForeground: '--text-muted',
        'menu.background': '--surface-raised',
        'menu.foreground': '--text',
        'menu.border': '--border',
        'menu.separatorBackground': '--border',
        'menu.selectionBackground': '--accent-soft',
        'menu.selectionForeground': '--text',
        'list.activeSelectionBackground': '--accent-soft',
        'list.activeSelectionForeground': '--text',
        'list.activeSelectionIconForeground': '--text',
        'list.highlightForeground': '--accent',
        'list.focusHighlightForeground': '--accent',
        'list.hoverBackground': '--hover',
        'badge.background': '--surface-bar',
        'badge.foreground': '--text',
        'peekView.border': '--accent',
        'peekViewTitle.background': '--surface-bar',
        'peekViewTitleLabel.foreground': '--text',
        'peekViewTitleDescription.foreground': '--text-muted',
        'peekViewEditor.background': '--surface-panel',
        'peekViewEditor.matchHighlightBackground': '--warning-soft',
        'peekViewEditor.matchHighlightBorder': '--warning',
        'peekViewResult.background': '--surface-panel',
        'peekViewResult.fileForeground': '--text',
        'peekViewResult.lineForeground': '--text-muted',
        'peekViewResult.matchHighlightBackground': '--warning-soft',
        'peekViewResult.selectionBackground': '--accent-soft',
        'peekViewResult.selectionForeground': '--text',
        'editorError.foreground': '--danger',
        'editorWarning.foreground': '--warning',
      }).map(([part, token]) => [part, longHex(tokenValue(token))]),
    ),
  }
}

/** Monaco refuses the three-digit colours that a minifier writes. */
function longHex(colour: string): string {
  return colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour
}
