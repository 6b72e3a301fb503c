<script setup lang="ts">
import { Check } from 'lucide-vue-next'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui'
import { keysLabel } from '../platform/keys'

export interface MenuItem {
  title: string
  keys?: string
  enabled?: boolean
  checked?: boolean
  run(): unknown
}

/** The slot is the button. A command is a MenuItem too. */
defineProps<{ items: (MenuItem | 'separator')[] }>()
</script>

<template>
  <DropdownMenuRoot v-slot="{ open }" :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal v-if="open">
      <DropdownMenuContent class="popup" align="start" :side-offset="4" :collision-padding="8">
        <template v-for="(item, index) in items" :key="index">
          <DropdownMenuSeparator v-if="item === 'separator'" class="menu-separator" />
          <DropdownMenuItem
            v-else
            class="row"
            :disabled="item.enabled === false"
            @select="item.run()"
          >
            <span class="spacer">{{ item.title }}</span>
            <kbd v-if="item.keys" aria-hidden="true">{{ keysLabel(item.keys) }}</kbd>
            <Check v-if="item.checked" role="img" aria-label="chosen" />
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.menu-separator {
  height: 1px;
  margin: 4px 0;
  background: var(--border);
}
</style>
