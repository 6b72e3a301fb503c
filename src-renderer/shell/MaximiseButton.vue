<script setup lang="ts">
import { Maximize2, Minimize2 } from 'lucide-vue-next'
import { useLayout } from '../state/layout'
import IconButton from '../ui/IconButton.vue'
import { toggleMaximised } from './pane-commands'

/** As dockview gives them to a pane's header. */
defineProps<{ params: { activePanel?: { id: string; title?: string } } }>()
const layout = useLayout()
</script>

<template>
  <IconButton
    v-if="!layout.compact && params.activePanel"
    :icon="layout.maximised ? Minimize2 : Maximize2"
    :label="layout.maximised ? 'Show all panes' : `Enlarge ${params.activePanel.title}`"
    @click="toggleMaximised(params.activePanel.id)"
  />
</template>
