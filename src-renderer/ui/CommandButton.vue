<script setup lang="ts">
import { computed, type Component } from 'vue'
import { keysLabel } from '../platform/keys'
import { findCommand, runCommand } from '../platform/run-command'

/** With a `label` it shows text; in a narrow window only the primary button keeps it. */
const props = defineProps<{
  command: string
  icon?: Component
  label?: string
  primary?: boolean
}>()
const found = computed(() => findCommand(props.command))
const tooltip = computed(() =>
  found.value?.keys ? `${found.value.title} (${keysLabel(found.value.keys)})` : found.value?.title,
)
</script>

<template>
  <button
    type="button"
    :class="label ? ['button', { primary, quiet: icon && !primary }] : 'icon-button'"
    :disabled="!found || found.enabled === false"
    :aria-label="label ?? found?.title"
    :title="tooltip"
    @click="runCommand(command)"
  >
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <span v-if="label" :class="{ 'wide-only': icon && !primary }">{{ label }}</span>
  </button>
</template>
