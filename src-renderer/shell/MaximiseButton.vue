<script setup lang="ts">
import { Maximize2, Minimize2 } from 'lucide-vue-next'
import { computed } from 'vue'
import IconButton from '../ui/IconButton.vue'
import { useLayout, type Pane } from '../state/layout'
import { PANE_TITLES } from './pane-titles'

const { pane } = defineProps<{ pane: Pane }>()
const layout = useLayout()
const maximised = computed(() => layout.maximised === pane)
</script>

<template>
  <IconButton
    v-if="!layout.compact"
    :icon="maximised ? Minimize2 : Maximize2"
    :label="maximised ? 'Show all panes' : `Enlarge the ${PANE_TITLES[pane]} pane`"
    @click="layout.maximised = maximised ? undefined : pane"
  />
</template>
