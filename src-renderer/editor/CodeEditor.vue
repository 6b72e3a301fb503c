<script setup lang="ts">
import { baseName } from '@sim/source/files'
import { onMounted, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { useProject } from '../state/project'
import { isReadOnly } from '../state/documents'
import { codeEditor, type CodeEditor } from './extensions'
import { modelOf, pathOf } from './models'
import { EDITOR_OPTIONS, monaco } from './monaco'
import { useEditor } from './store'

/** Code wrapped narrower than this reads worse than code that scrolls sideways. */
const LEAST_WRAPPED_COLUMNS = 64

const store = useEditor()
const project = useProject()
const host = useTemplateRef<HTMLElement>('host')
const columns = ref(LEAST_WRAPPED_COLUMNS)
const viewStates = new WeakMap<object, monaco.editor.ICodeEditorViewState | null>()

function showActive(editor: CodeEditor): void {
  const path = store.active ?? ''
  const [shown, model] = [editor.getModel(), modelOf(path)]
  if (shown === model) return
  if (shown) viewStates.set(shown, editor.saveViewState())
  editor.setModel(model ?? null)
  editor.updateOptions({
    readOnly: isReadOnly(path),
    ariaLabel: `${baseName(path)}. Control+M makes Tab leave the editor.`,
  })
  editor.restoreViewState((model && viewStates.get(model)) ?? null)
}

function showWanted(editor: CodeEditor): void {
  if (!store.wanted || store.wanted.file !== store.active) return
  const { line, column = 1, focus } = store.wanted
  showActive(editor)
  editor.layout()
  editor.revealLineInCenterIfOutsideViewport(line, monaco.editor.ScrollType.Immediate)
  if (!focus) return
  editor.setPosition({ lineNumber: line, column })
  editor.focus()
}

onMounted(() => {
  if (!host.value) return
  const editor = monaco.editor.create(host.value, {
    ...EDITOR_OPTIONS,
    model: null,
    glyphMargin: true,
    wordWrapColumn: LEAST_WRAPPED_COLUMNS,
    wrappingIndent: 'indent',
    readOnlyMessage: { value: 'This is not one of your files, so it is read-only.' },
  })
  const after = { immediate: true, flush: 'post' } as const
  watch(
    [(): unknown => store.active, (): unknown => project.current],
    () => showActive(editor),
    after,
  )
  watch(
    () => store.wanted,
    () => showWanted(editor),
    after,
  )
  editor.onDidLayoutChange(({ viewportColumn }) => (columns.value = viewportColumn))
  watchEffect(() => {
    const wordWrap = columns.value < LEAST_WRAPPED_COLUMNS ? 'wordWrapColumn' : 'on'
    editor.updateOptions({ wordWrap: store.wrapping ? wordWrap : 'off' })
  })
  // Go to Definition asks for another file through this.
  monaco.editor.registerEditorOpener({
    openCodeEditor(_, uri, at) {
      const start = at && 'startLineNumber' in at ? monaco.Range.getStartPosition(at) : at
      store.reveal({ file: pathOf(uri), line: start?.lineNumber ?? 1, column: start?.column })
      return true
    },
  })
  editor.render()
  codeEditor.value = editor
})
</script>

<template>
  <div ref="host" class="code-editor" data-testid="code-editor" />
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
