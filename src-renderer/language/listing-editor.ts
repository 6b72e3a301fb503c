/** The read-only editor beside the C, and the links between their lines. */
import type { ListingLine } from '@sim/language/contract'
import { GENERATED_PREFIX } from '@sim/source/files'
import { hex } from '@sim/source/format'
import { computed, onScopeDispose, watch, type Ref } from 'vue'
import { codeEditor } from '../editor/extensions'
import { PLAIN_BRACKETS, uriOf } from '../editor/models'
import { EDITOR_OPTIONS, monaco } from '../editor/monaco'
import { CURRENT_LINE } from '../machine/current-line'
import { useMachine } from '../state/machine'

const LINKED: monaco.editor.IModelDecorationOptions = {
  isWholeLine: true,
  className: 'linked-line',
}
/** In pixels. */
const MIN_HEIGHT = 20
const { Immediate } = monaco.editor.ScrollType

interface Shown {
  lines: Readonly<Ref<ListingLine[]>>
  /** The line of C that the cursor is on. */
  line: Readonly<Ref<number>>
  /** The C has changed since, so that its lines no longer match. */
  stale: Readonly<Ref<boolean>>
}

function marks(lines: number[], options = LINKED): monaco.editor.IModelDeltaDecoration[] {
  return lines.map((line) => ({ range: new monaco.Range(line, 1, line, 1), options }))
}

/** It lasts as long as the component that calls this. */
export function showListing(host: HTMLElement, shown: Shown): void {
  const model = monaco.editor.createModel('', 'uasm', uriOf(`${GENERATED_PREFIX}listing.uasm`))
  model.updateOptions(PLAIN_BRACKETS)
  const editor = monaco.editor.create(host, {
    ...EDITOR_OPTIONS,
    model,
    readOnly: true,
    ariaLabel: 'Generated assembly, read-only',
    renderLineHighlightOnlyWhenFocus: true,
    guides: { indentation: false },
    folding: false,
    lineNumbersMinChars: 7,
  })
  onScopeDispose(() => [editor, model].forEach((each) => each.dispose()))
  watch(
    shown.lines,
    (lines) => {
      const view = editor.saveViewState()
      // Half a pane has no room for the usual deep indent.
      model.setValue(lines.map(({ text }) => text.replace(/^ +/, '  ')).join('\n'))
      editor.updateOptions({
        lineNumbers(row) {
          const address = lines[row - 1]?.address
          return address === undefined ? '' : hex(address, 4)
        },
      })
      editor.restoreViewState(view)
    },
    { immediate: true },
  )
  linkLines(editor, shown)
  followMachine(editor, shown)
}

/** The cursor on either side marks the matching lines on both. */
function linkLines(editor: monaco.editor.ICodeEditor, { lines, line, stale }: Shown): void {
  const inAssembly = editor.createDecorationsCollection()
  const inC = codeEditor.value?.createDecorationsCollection()
  onScopeDispose(() => inC?.clear())
  const rows = computed(() =>
    stale.value
      ? []
      : lines.value.flatMap(({ origin }, index) => (origin === line.value ? index + 1 : [])),
  )

  function reveal(): void {
    const all = rows.value
    const lastOfRun = all.find((row, index) => all[index + 1] !== row + 1)
    if (!lastOfRun || editor.hasTextFocus()) return
    editor.revealLinesInCenterIfOutsideViewport(all[0], lastOfRun, Immediate)
  }

  watch(
    rows,
    () => {
      inAssembly.set(marks(rows.value))
      inC?.set(marks(rows.value.length > 0 ? [line.value] : []))
      // While it is hidden it has no middle to show them in.
      if (editor.getLayoutInfo().height > MIN_HEIGHT) reveal()
    },
    { immediate: true, flush: 'post' },
  )
  editor.onDidLayoutChange(({ height }) => height > MIN_HEIGHT && queueMicrotask(reveal))
  editor.onDidChangeCursorPosition(({ position, reason }) => {
    const origin = lines.value[position.lineNumber - 1]?.origin
    if (!origin || stale.value || reason !== monaco.editor.CursorChangeReason.Explicit) return
    codeEditor.value?.setPosition({ lineNumber: origin, column: 1 })
    codeEditor.value?.revealLineInCenterIfOutsideViewport(origin, Immediate)
  })
}

/** Marks the instruction that runs next, when the machine was built from this very C. */
function followMachine(editor: monaco.editor.ICodeEditor, { lines }: Shown): void {
  const machine = useMachine()
  const current = editor.createDecorationsCollection()
  const row = computed(() => {
    const matches = machine.followable && machine.differing.length === 0
    const next = matches ? machine.status?.position?.assembly : undefined
    return next
      ? 1 + lines.value.findIndex(({ file, line }) => line === next.line && file === next.file)
      : 0
  })
  watch([row, lines], () => current.set(marks(row.value ? [row.value] : [], CURRENT_LINE)), {
    immediate: true,
    flush: 'post',
  })
  watch(row, () => row.value && editor.revealLineInCenterIfOutsideViewport(row.value, Immediate), {
    flush: 'post',
  })
}
