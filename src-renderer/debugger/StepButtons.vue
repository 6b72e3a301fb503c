<script setup lang="ts">
import { ArrowDownToDot, ArrowUpFromDot, ChevronDown, RedoDot, UndoDot } from 'lucide-vue-next'
import { computed } from 'vue'
import CommandButton from '../ui/CommandButton.vue'
import { findCommand } from '../platform/run-command'
import IconButton from '../ui/IconButton.vue'
import MenuButton, { type MenuItem } from '../ui/MenuButton.vue'
import { useDebugger } from './store'

const MORE = [
  [
    'runToCursor',
    'runUntil.interrupt',
    'runUntil.kernelEntry',
    'runUntil.contextSwitch',
    'runUntil.userReturn',
  ],
  [
    'stepBackInto',
    'runBackTo.interrupt',
    'runBackTo.contextSwitch',
    'whoLastWrote',
    'goToCycle',
    'goToPresent',
  ],
  ['byInstruction', 'stayWithProcess'],
]

const debug = useDebugger()
const items = computed(() =>
  MORE.flatMap((group): (MenuItem | 'separator')[] => [
    'separator',
    ...group.flatMap((id) => findCommand(`debug.${id}`) ?? []),
  ]).slice(1),
)
</script>

<template>
  <span class="toolbar-separator" />
  <span class="section-title wide-only">{{ debug.by === 'line' ? 'Line' : 'Instr.' }}</span>
  <CommandButton command="debug.stepBack" :icon="UndoDot" word="Back" keep-text />
  <CommandButton command="debug.step.over" :icon="RedoDot" word="Over" keep-text />
  <CommandButton command="debug.step.into" :icon="ArrowDownToDot" word="Into" keep-text />
  <CommandButton command="debug.step.out" :icon="ArrowUpFromDot" word="Out" keep-text />
  <MenuButton :items><IconButton :icon="ChevronDown" label="More ways to move" /></MenuButton>
</template>
