<script setup lang="ts">
import { MANIFEST_FILE } from '@sim/project/manifest'
import { readManifest } from '@sim/project/read-manifest'
import { computed, ref, shallowReactive } from 'vue'
import { useEditor } from '../../editor/store'
import AppDialog from '../../ui/AppDialog.vue'
import { useProject } from '../../state/project'
import { FIELDS, type Field, type FieldValue } from './fields'
import { unlistedSources, valueOf, withField, withSource } from './manifest-edits'

const emit = defineEmits<{ close: [] }>()
const project = useProject()
const original = project.files[MANIFEST_FILE] ?? ''
const { manifest, diagnostics } = readManifest(MANIFEST_FILE, original)
const values = shallowReactive(FIELDS.map((field) => manifest && valueOf(manifest, field)))
const unlisted = manifest ? unlistedSources(manifest, project.files) : []
const roles = ref<('kernel' | 'program' | undefined)[]>([])

/** The file as it would be saved, and the first thing wrong with that. */
const draft = computed(() => {
  if (!manifest) return { text: original, problem: diagnostics[0] }
  let text = original
  FIELDS.forEach((field, index) => {
    if (values[index] !== valueOf(manifest, field)) text = withField(text, field, values[index])
  })
  roles.value.forEach((role, index) => {
    const soFar = readManifest(MANIFEST_FILE, text).manifest
    if (role && soFar) text = withSource(text, soFar, unlisted[index], role)
  })
  return { text, problem: readManifest(MANIFEST_FILE, text).diagnostics.at(0) }
})

/** A value that the file holds is offered even when it is not among the usual ones. */
function choicesOf(field: Field): NonNullable<Field['choices']> {
  const choices = field.choices ?? []
  const stored = manifest && valueOf(manifest, field)
  const usual = stored === undefined || choices.some(([value]) => value === stored)
  return [
    [undefined, field.unset],
    ...choices,
    ...(usual ? [] : [[stored, `${stored}`]]),
  ] as typeof choices
}

/** What is not a number stays text, for the manifest's own check to refuse. */
function typed(event: Event): FieldValue {
  const text = (event.target as HTMLInputElement).value.replace(/[\s,_]/g, '')
  if (text === '') return undefined
  return Number.isNaN(Number(text)) ? text : Number(text)
}

function save(): void {
  if (draft.value.problem) return
  if (draft.value.text !== original) project.edit(MANIFEST_FILE, draft.value.text)
  emit('close')
}

function editFile(): void {
  emit('close')
  useEditor().reveal(diagnostics.at(0) ?? { file: MANIFEST_FILE, line: 1 })
}
</script>

<template>
  <AppDialog title="Project settings" :width="520" @close="emit('close')">
    <form v-if="manifest" id="project-settings" @submit.prevent="save">
      <label v-for="(field, index) in FIELDS" :key="field.label">
        <span>{{ field.label }}</span>
        <select v-if="field.choices" v-model="values[index]" class="field">
          <option v-for="[value, title] in choicesOf(field)" :key="title" :value>
            {{ title }}
          </option>
        </select>
        <input
          v-else
          class="field"
          inputmode="numeric"
          :placeholder="field.unset"
          :value="values[index]"
          @input="values[index] = typed($event)"
        />
      </label>
      <h3 v-if="unlisted.length" class="section-title">Files that are not built</h3>
      <label v-for="(path, index) in unlisted" :key="path">
        <span class="mono truncate">{{ path }}</span>
        <select v-model="roles[index]" class="field">
          <option :value="undefined">Leave out</option>
          <option value="kernel">Add to the kernel</option>
          <option value="program">Add as a user program</option>
        </select>
      </label>
    </form>
    <p class="problem" role="alert">{{ draft.problem?.message }}</p>
    <template #actions>
      <button class="link spacer" @click="editFile">Edit {{ MANIFEST_FILE }}</button>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" form="project-settings" :disabled="!!draft.problem">
        Save
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
form {
  display: grid;
  gap: 6px;
}

label {
  display: grid;
  grid-template-columns: minmax(0, 9fr) minmax(0, 11fr);
  align-items: center;
  gap: 10px;
}

h3 {
  margin-top: 8px;
}

.problem:not(:empty) {
  margin-top: 10px;
  color: var(--danger);
}
</style>
