<script setup lang="ts">
import type { SourceLine } from '@sim/source/diagnostic'
import { baseName } from '@sim/source/files'
import { documentOf } from '../state/documents'
import { useEditor } from '../editor/store'

/** A line of the loaded machine's code, which opens in the editor. */
const { source } = defineProps<{ source: SourceLine }>()

function reveal(): void {
  useEditor().reveal({ file: documentOf(source.file), line: source.line })
}
</script>

<template>
  <button type="button" class="link" title="Show this line" @click="reveal">
    {{ baseName(source.file) }}:{{ source.line }}
  </button>
</template>

<style scoped>
.link {
  flex: none;
  white-space: nowrap;
}
</style>
