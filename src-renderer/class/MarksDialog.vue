<script setup lang="ts">
import { fillRoster, likelyMarkColumn, markColumnsOf } from '@sim/classroom/roster/marks'
import { rosterNotes } from '@sim/classroom/roster/matching'
import type { Roster } from '@sim/classroom/roster/roster'
import { messageOf } from '@sim/source/format'
import { computed, ref } from 'vue'
import { exportFile } from '../platform/export-file'
import AppDialog from '../ui/AppDialog.vue'

import { useClass } from './store'

const { roster } = defineProps<{ roster: Roster }>()
const emit = defineEmits<{ close: [] }>()
const store = useClass()
const column = ref(likelyMarkColumn(roster, store.lab))

const preview = computed(() => {
  if (column.value === undefined) return { lines: [] }
  try {
    const { bytes, notes } = fillRoster(roster, column.value, store.report)
    return { bytes, lines: [...notes, ...rosterNotes(roster, store.rows)] }
  } catch (error) {
    return { lines: [messageOf(error)] }
  }
})

function save(): Promise<void> | undefined {
  const { bytes } = preview.value
  emit('close')
  return bytes && exportFile(`marks ${roster.name}`, bytes)
}
</script>

<template>
  <AppDialog title="Marks for the site" :width="560" @close="emit('close')">
    <label>
      Column of {{ roster.name }}
      <select v-model="column" class="field">
        <option :value="undefined" disabled>Choose the column…</option>
        <option v-for="heading in markColumnsOf(roster)" :key="heading" :value="heading">
          {{ heading }}
        </option>
      </select>
    </label>
    <p v-for="line in preview.lines" :key="line">{{ line }}</p>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!preview.bytes" @click="save">Save…</button>
    </template>
  </AppDialog>
</template>

<style scoped>
label {
  display: grid;
  gap: 6px;
  margin-bottom: 10px;
}

p {
  overflow-wrap: anywhere;
}
</style>
