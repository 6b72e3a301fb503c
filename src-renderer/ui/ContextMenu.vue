<script setup lang="ts">
import {
  ContextMenuContent,
  ContextMenuItem,
  ContextMenuPortal,
  ContextMenuRoot,
  ContextMenuTrigger,
} from 'reka-ui'
import { notifyFailure } from '../platform/notices'
import type { MenuItem } from './MenuButton.vue'

/** The slot is the one element that can be right-clicked. */
defineProps<{ items: MenuItem[] }>()
let chosen: MenuItem | undefined

/** Only once the menu is gone, so that the item may give the keyboard to something else. */
function runChosen(closing: Event): void {
  const item = chosen
  chosen = undefined
  if (!item) return
  closing.preventDefault()
  setTimeout(() => Promise.resolve(item.run()).catch(notifyFailure))
}
</script>

<template>
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as-child><slot /></ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="popup" :collision-padding="8" @close-auto-focus="runChosen">
        <ContextMenuItem
          v-for="item in items"
          :key="item.title"
          class="row"
          :disabled="item.enabled === false"
          @select="chosen = item"
        >
          {{ item.title }}
        </ContextMenuItem>
      </ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>
