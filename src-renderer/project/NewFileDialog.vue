<script setup lang="ts">
import { MANIFEST_FILE } from '@sim/project/manifest'
import { readManifest } from '@sim/project/read-manifest'
import { computed, ref } from 'vue'
import { notifyFailure } from '../platform/notices'
import AppDialog from '../ui/AppDialog.vue'
import { createFile, manifestText, nameProblem, newFileOpen, type Role } from './file-actions'
import { isBuildable } from './manifest-edits'

const text = manifestText()
const manifest = text === undefined ? undefined : readManifest(MANIFEST_FILE, text).manifest
const name = ref('')
const role = ref<Role>(manifest ? 'kernel' : 'none')
const tried = ref(false)
const problem = computed(() => (tried.value ? nameProblem(name.value.trim()) : undefined))
const hasRole = computed(() => !name.value.includes('.') || isBuildable(name.value.trim()))

function create(): void {
  tried.value = true
  if (problem.value) return
  newFileOpen.value = false
  createFile(name.value.trim(), role.value).catch(notifyFailure)
}
</script>

<template>
  <AppDialog title="New file" @close="newFileOpen = false">
    <form id="new-file" @submit.prevent="create">
      <label>
        Name
        <input v-model="name" class="field" spellcheck="false" :aria-invalid="!!problem" />
      </label>
      <label v-if="manifest">
        Build it as
        <select v-model="role" class="field" :disabled="!hasRole">
          <option value="kernel">Part of the kernel</option>
          <option value="newProgram">A new user program</option>
          <option v-for="(program, index) in manifest.programs" :key="index" :value="index">
            Part of {{ program.name }}
          </option>
          <option value="none">Nothing: another file includes it</option>
        </select>
      </label>
      <p v-else class="muted">To have it built, include it from another file.</p>
      <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    </form>
    <template #actions>
      <button class="button" @click="newFileOpen = false">Cancel</button>
      <button class="button primary" form="new-file">Create</button>
    </template>
  </AppDialog>
</template>

<style scoped>
form,
label {
  display: grid;
  gap: 4px;
}

form {
  gap: 10px;
}

.problem {
  color: var(--danger);
}
</style>
