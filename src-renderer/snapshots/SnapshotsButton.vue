<script setup lang="ts">
import { Camera, ChevronDown } from 'lucide-vue-next'
import { computed } from 'vue'
import { commands } from '../platform/feature'
import MenuButton from '../ui/MenuButton.vue'
import { useSnapshots } from './store'

const MAX_LISTED = 5

const snapshots = useSnapshots()
const items = computed(() => {
  const actions = commands.value.filter(({ menu }) => menu === 'Snapshots')
  const recent = snapshots.named.slice(0, MAX_LISTED).map(({ name }) => ({
    title: `Load “${name}”`,
    run: () => snapshots.loadNamed(name),
  }))
  return recent.length > 0 ? [...actions, 'separator' as const, ...recent] : actions
})
</script>

<template>
  <MenuButton :items>
    <button type="button" class="button quiet" aria-label="Snapshots" title="Snapshots">
      <Camera aria-hidden="true" />
      <span class="wide-only">Snapshots</span>
      <ChevronDown class="wide-only" aria-hidden="true" />
    </button>
  </MenuButton>
</template>
