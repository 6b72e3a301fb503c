<script setup lang="ts">
import type { SourceLine } from '@sim/source/diagnostic'
import { documentOf } from '../state/documents'
import { asShown, shownPlace } from '../state/source-lines'
import { useEditor } from '../editor/store'

/** A line of the loaded machine's code, which opens in the editor. */
const { source } = defineProps<{ source: SourceLine }>()

function reveal(): void {
  useEditor().reveal(asShown(source) ?? { file: documentOf(source.file), line: source.line })
}
</script>

<template>
  <button type="button" class="link" title="Show this line" @click="reveal">
    {{ shownPlace(source) }}
  </button>
</template>

<style scoped>
.link {
  flex: none;
  white-space: nowrap;
}
</style>
