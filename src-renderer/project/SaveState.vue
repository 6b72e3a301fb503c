<script setup lang="ts">
import { computed } from 'vue'
import { useProject } from '../state/project'

const buffers = computed(() => useProject().buffers)
const state = computed(() => {
  if (buffers.value?.failures.size || buffers.value?.conflicts.size) return 'Not saved'
  return buffers.value?.unsaved.length ? 'Saving…' : 'Saved'
})
</script>

<template>
  <span v-if="buffers" class="muted" data-testid="save-state">{{ state }}</span>
</template>
