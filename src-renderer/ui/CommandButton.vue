<script setup lang="ts">
import { computed, type Component } from 'vue'
import { keysLabel } from '../platform/keys'
import { findCommand, runCommand } from '../platform/run-command'

const props = defineProps<{
  command: string
  icon?: Component
  /** Its name, in place of the command's title. */
  label?: string
  /** Shown as a label is, but too short to be its name. */
  word?: string
  primary?: boolean
  /** A narrow window has no room for both icon and text. It keeps the icon, unless this is set. */
  keepText?: boolean
}>()
const found = computed(() => findCommand(props.command))
const text = computed(() => props.label ?? props.word)
const tooltip = computed(() =>
  found.value?.keys ? `${found.value.title} (${keysLabel(found.value.keys)})` : found.value?.title,
)
</script>

<template>
  <button
    type="button"
    :class="text ? ['button', { primary, quiet: icon && !primary }] : 'icon-button'"
    :disabled="!found || found.enabled === false"
    :aria-label="label ?? found?.title"
    :title="tooltip"
    @click="runCommand(command)"
  >
    <component :is="icon" v-if="icon" :class="{ 'wide-only': keepText }" aria-hidden="true" />
    <span v-if="text" :class="{ 'wide-only': icon && !primary && !keepText }">{{ text }}</span>
  </button>
</template>
