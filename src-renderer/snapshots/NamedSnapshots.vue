<script setup lang="ts">
import { grouped } from '@sim/source/format'
import { Download, Trash2 } from 'lucide-vue-next'
import CommandButton from '../ui/CommandButton.vue'
import AppDialog from '../ui/AppDialog.vue'
import EmptyState from '../ui/EmptyState.vue'
import IconButton from '../ui/IconButton.vue'
import { useSnapshots } from './store'

const snapshots = useSnapshots()
const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
</script>

<template>
  <AppDialog title="Named snapshots" :width="620">
    <EmptyState v-if="snapshots.named.length === 0" title="This project has no snapshots yet">
      Run the machine to an interesting moment and keep one. You can return to it at any time.
    </EmptyState>
    <table v-else class="table">
      <thead>
        <tr>
          <th>Name</th>
          <th>Kept</th>
          <th class="number">Size</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, savedAt, size } in snapshots.named" :key="name">
          <th scope="row" class="name">{{ name }}</th>
          <td class="muted">{{ dates.format(savedAt) }}</td>
          <td class="number muted">{{ grouped(Math.ceil(size / 1000)) }} kB</td>
          <td>
            <div class="actions">
              <button
                class="button"
                :aria-label="`Load ${name}`"
                @click="snapshots.loadNamed(name)"
              >
                Load
              </button>
              <IconButton
                :icon="Download"
                :label="`Save ${name} to a file`"
                @click="snapshots.exportNamed(name)"
              />
              <IconButton
                :icon="Trash2"
                :label="`Delete ${name}`"
                @click="snapshots.remove(name)"
              />
            </div>
          </td>
        </tr>
      </tbody>
    </table>
    <template #actions>
      <CommandButton command="snapshot.compare" label="Compare…" />
      <CommandButton command="snapshot.keep" label="Keep the machine now…" primary />
    </template>
  </AppDialog>
</template>

<style scoped>
.table .name {
  width: 100%;
  font-weight: 500;
  white-space: normal;
  overflow-wrap: anywhere;
}

.actions {
  display: flex;
  gap: 2px;
}
</style>
