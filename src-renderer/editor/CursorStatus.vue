<script setup lang="ts">
import { grouped } from '@sim/source/format'
import { runCommand } from '../platform/run-command'
import { useEditor } from './store'

const editor = useEditor()
</script>

<template>
  <button
    v-if="editor.active"
    class="link muted"
    data-testid="cursor-position"
    title="Go to Line…"
    @click="runCommand('editor.action.gotoLine')"
  >
    Ln {{ editor.cursor.line }}, Col {{ editor.cursor.column }}
    <span v-if="editor.cursor.selected" class="wide-only">
      ({{ grouped(editor.cursor.selected) }} selected)
    </span>
  </button>
</template>

<style scoped>
button {
  flex: none;
  color: var(--text-muted);
  font-variant-numeric: tabular-nums;
}
</style>
