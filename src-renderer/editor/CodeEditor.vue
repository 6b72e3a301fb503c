<script setup lang="ts">
import { baseName } from '@sim/source/files'
import { computed, onMounted, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { addEditor, type CodeEditor } from './extensions'
import { modelOf } from './models'
import { EDITOR_OPTIONS, monaco } from './monaco'
import { useEditor, type Wanted } from './store'

/** Code wrapped narrower than this reads worse than code that scrolls sideways. */
const MIN_WRAPPED_COLUMNS = 64
/** What follows a revealed line is in sight too, since it is what runs next. */
const LINES_AHEAD = 2

const { group } = defineProps<{ group: number }>()
const store = useEditor()
const host = useTemplateRef<HTMLElement>('host')
const path = computed(() => store.groups.at(group)?.active)
const columns = ref(MIN_WRAPPED_COLUMNS)
const viewStates = new WeakMap<object, monaco.editor.ICodeEditorViewState | null>()
/** The cursor is passing through places that the user never saw. */
let isSwitching = false

function showDocument(editor: CodeEditor): void {
  const [shown, model] = [editor.getModel(), modelOf(path.value ?? '') ?? null]
  if (shown === model) return
  if (shown) viewStates.set(shown, editor.saveViewState())
  editor.setModel(model)
  const ariaLabel = `${baseName(path.value ?? '')}. Control+M makes Tab leave the editor.`
  editor.updateOptions({ ariaLabel })
  editor.restoreViewState((model && viewStates.get(model)) ?? null)
}

function showPlace(editor: CodeEditor, { line, column = 1, selected = 0, focus }: Wanted): void {
  editor.layout()
  const { Immediate } = monaco.editor.ScrollType
  if (line) editor.revealLinesInCenterIfOutsideViewport(line, line + LINES_AHEAD, Immediate)
  if (!focus) return
  if (line) editor.setSelection(new monaco.Selection(line, column, line, column + selected))
  editor.focus()
}

function reportCursor(editor: CodeEditor, sent = false): void {
  const [model, selection, file] = [editor.getModel(), editor.getSelection(), path.value]
  if (isSwitching || !model || !selection || !file || store.focused !== group) return
  const { positionLineNumber: line, positionColumn: column } = selection
  store.cursor = { line, column, selected: model.getValueLengthInRange(selection) }
  store.history.visit({ file, line, column }, sent)
}

onMounted(() => {
  if (!host.value) return
  const editor = monaco.editor.create(host.value, {
    ...EDITOR_OPTIONS,
    model: null,
    glyphMargin: true,
    wordWrapColumn: MIN_WRAPPED_COLUMNS,
    wrappingIndent: 'indent',
    // Past a call's last form, the arrow keys go back to moving between lines.
    parameterHints: { cycle: false },
  })
  let answered: Wanted | undefined
  watch(
    [(): unknown => store.groups, (): unknown => store.wanted],
    () => {
      const request = store.wanted !== answered && store.wanted?.group === group && store.wanted
      answered = store.wanted
      isSwitching = true
      showDocument(editor)
      if (request) showPlace(editor, request)
      isSwitching = false
      // Colours what is in view now. Monaco would wait for an idle moment, which a busy machine denies.
      editor.handleInitialized?.()
      reportCursor(editor, true)
    },
    { immediate: true, flush: 'post' },
  )
  editor.onDidChangeCursorSelection(() => reportCursor(editor))
  editor.onDidFocusEditorWidget(() => {
    store.focused = group
    reportCursor(editor)
  })
  editor.onDidLayoutChange(({ viewportColumn }) => (columns.value = viewportColumn))
  watchEffect(() => {
    const wordWrap = columns.value < MIN_WRAPPED_COLUMNS ? 'wordWrapColumn' : 'on'
    editor.updateOptions({ wordWrap: store.wrapping ? wordWrap : 'off' })
  })
  addEditor(group, editor)
})
</script>

<template>
  <!-- Monaco puts its menus in this element, where only that class gives them its colours. -->
  <div
    ref="host"
    class="code-editor monaco-component"
    :data-testid="group ? 'second-editor' : 'code-editor'"
  />
</template>

<style scoped>
.code-editor {
  height: 100%;
}

/* Monaco would say of every problem that it has no quick fixes. */
.code-editor :deep(.monaco-hover .status-bar .actions > div:not([class])) {
  display: none;
}
</style>
