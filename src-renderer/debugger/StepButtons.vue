<script setup lang="ts">
import { ArrowDownToDot, ArrowUpFromDot, ChevronDown, RedoDot, UndoDot } from 'lucide-vue-next'
import { computed } from 'vue'
import CommandButton from '../ui/CommandButton.vue'
import { findCommand } from '../platform/run-command'
import IconButton from '../ui/IconButton.vue'
import MenuButton, { type MenuItem } from '../ui/MenuButton.vue'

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

const items = computed(() =>
  MORE.flatMap((group): (MenuItem | 'separator')[] => [
    'separator',
    ...group.flatMap((id) => findCommand(`debug.${id}`) ?? []),
  ]).slice(1),
)
</script>

<template>
  <span class="toolbar-separator wide-only" />
  <CommandButton command="debug.stepBack" :icon="UndoDot" />
  <CommandButton command="debug.step.over" :icon="RedoDot" />
  <CommandButton command="debug.step.into" :icon="ArrowDownToDot" />
  <CommandButton command="debug.step.out" :icon="ArrowUpFromDot" />
  <MenuButton :items><IconButton :icon="ChevronDown" label="More ways to move" /></MenuButton>
</template>
