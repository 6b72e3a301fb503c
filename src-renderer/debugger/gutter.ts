/** Breakpoints in the editor's margin, and the line of the frame chosen in the call stack. */
import type { Breakpoint } from '@sim/debugger/stop-points'
import { shallowRef, watchEffect } from 'vue'
import type { CodeEditor } from '../editor/extensions'
import { pathOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { asShown } from '../state/source-lines'
import { holdsCode, useBreakpoints } from './breakpoints'
import './gutter.css'
import { useDebugger } from './store'

type Decoration = monaco.editor.IModelDeltaDecoration

export function attachGutter(editor: CodeEditor): void {
  const breakpoints = useBreakpoints()
  const debug = useDebugger()
  const marks = editor.createDecorationsCollection()
  const hoveredLine = shallowRef<number>()
  /** A new object after every edit, since Monaco would otherwise move the marks by its own rules. */
  const shown = shallowRef<{ file?: string }>({})
  const refresh = (): void => {
    const model = editor.getModel()
    shown.value = { file: model ? pathOf(model.uri) : undefined }
  }
  refresh()
  editor.onDidChangeModel(refresh)
  editor.onDidChangeModelContent(refresh)

  watchEffect(
    () => {
      const { file } = shown.value
      const decorations = breakpoints.all.flatMap((point) =>
        'file' in point && point.file === file ? [onLine(point.line, glyphOf(point))] : [],
      )
      const line = hoveredLine.value
      if (line && holdsCode(file) && !breakpoints.at({ file, line })) {
        decorations.push(onLine(line, { glyphMarginClassName: 'breakpoint-glyph offered' }))
      }
      const frameLine = debug.frameLine && asShown(debug.frameLine)
      if (frameLine && frameLine.file === file) {
        decorations.push(
          onLine(frameLine.line, { isWholeLine: true, className: 'chosen-frame-line' }),
        )
      }
      marks.set(decorations)
    },
    { flush: 'post' },
  )

  editor.onMouseMove(({ target }) => (hoveredLine.value = marginLine(target)))
  editor.onMouseLeave(() => (hoveredLine.value = undefined))
  editor.onMouseDown(({ target, event }) => {
    const [{ file }, line] = [shown.value, marginLine(target)]
    if (!line || !holdsCode(file)) return
    if (event.rightButton || event.shiftKey) breakpoints.editing = { file, line }
    else breakpoints.toggle({ file, line })
  })
}

function marginLine(target: monaco.editor.IMouseTarget): number | undefined {
  const inMargin = target.type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN
  return inMargin && !target.detail.isAfterLines ? target.position.lineNumber : undefined
}

function onLine(line: number, options: Decoration['options']): Decoration {
  return { range: new monaco.Range(line, 1, line, 1), options }
}

function glyphOf(point: Breakpoint): Decoration['options'] {
  const note = useBreakpoints().noteOn(point)
  const isFiltered = !!point.condition || point.process !== undefined
  const classes = ['breakpoint-glyph', 'set']
  if (isFiltered) classes.push('filtered')
  if (!point.enabled || note?.isProblem) classes.push('idle')
  // Only our own words go in the tooltip, which is Markdown: a condition may be a stranger's.
  const kind = `${isFiltered ? 'Conditional breakpoint' : 'Breakpoint'}${point.enabled ? '' : ', off'}.`
  const state = note?.isProblem
    ? 'It cannot stop the machine yet: see Breakpoints.'
    : (note?.text ?? '')
  return {
    glyphMarginClassName: classes.join(' '),
    glyphMarginHoverMessage: { value: `${kind} ${state} Right-click to edit it.` },
  }
}
