<script setup lang="ts">
import { computed, ref } from 'vue'
import { z } from 'zod'
import NoMachine from '../ui/NoMachine.vue'
import { useView } from '../platform/emulator'
import { setting } from '../platform/settings'
import SegmentedControl from '../ui/SegmentedControl.vue'
import ConsoleTile from './ConsoleTile.vue'
import { useUnread } from './unread'

const ARRANGEMENTS = [
  { value: 'tiled', title: 'Tiled' },
  { value: 'tabbed', title: 'Tabbed' },
] as const

const view = useView('consoles')
const consoles = computed(() => view.value ?? [])
const arrangement = setting('consoles.arrangement', z.enum(['tiled', 'tabbed']), 'tiled')
const unread = useUnread()
const chosen = ref(0)
const mouse = ref(false)
const all = computed(() => consoles.value.map((_, index) => index))
const shown = computed(() =>
  arrangement.value === 'tiled' ? all.value : [all.value[chosen.value] ?? 0],
)
</script>

<template>
  <div v-if="consoles.length" class="panel">
    <div class="panel-bar">
      <template v-if="consoles.length > 1">
        <SegmentedControl v-model="arrangement" label="Arrangement" :options="ARRANGEMENTS" />
        <SegmentedControl
          v-if="arrangement === 'tabbed'"
          v-model="chosen"
          label="Console"
          :options="all.map((value) => ({ value, title: `${value}`, dot: unread.has(value) }))"
        />
      </template>
      <span class="muted spacer truncate">Click one to type.</span>
      <label
        title="A click on a console then reaches the program, through CLICK() and the mouse interrupt"
      >
        <input v-model="mouse" type="checkbox" /> Send mouse clicks
      </label>
    </div>
    <div class="panel-body tiles">
      <ConsoleTile v-for="index in shown" :key="index" :index :summary="consoles[index]" :mouse />
    </div>
  </div>
  <NoMachine v-else>What it prints then shows here.</NoMachine>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  gap: 2px;
}

.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 220px), 1fr));
  grid-auto-rows: minmax(110px, 1fr);
  gap: 6px;
  padding: 0 8px 8px;
}
</style>
