<script setup lang="ts">
import { MANIFEST_FILE, MAX_PROGRAMS } from '@sim/project/manifest'
import { readPlan } from '@sim/project/plan'
import { readManifest } from '@sim/project/read-manifest'
import { baseName, filesInMemory, LIBRARY_PREFIX, type FileTexts } from '@sim/source/files'
import { libraryTexts, withLibrary } from '@sim/source/library'
import { Trash2 } from 'lucide-vue-next'
import type { JSONPath } from 'jsonc-parser'
import { computed, ref, shallowRef } from 'vue'
import { useEditor } from '../editor/store'
import { useProject } from '../state/project'
import AppDialog from '../ui/AppDialog.vue'
import IconButton from '../ui/IconButton.vue'
import { isBuildable, programsIn, withoutItem, withProgram, withValue } from './manifest-edits'
import SettingField from './SettingField.vue'
import { MACHINE_FIELDS, NAME_FIELD, programFields } from './settings-fields'
import SourceList from './SourceList.vue'

const emit = defineEmits<{ close: [] }>()
const project = useProject()
const original = project.files[MANIFEST_FILE] ?? ''
const { manifest, diagnostics } = readManifest(MANIFEST_FILE, original)
/** The file as it would be saved, and the library files that would be copied in with it. */
const text = ref(original)
const copies = shallowRef<FileTexts>({})
/** Programs are known by their place, so their fields start afresh when one is removed. */
const removals = ref(0)

const files = computed(() => ({ ...project.files, ...copies.value }))
const own = computed(() => Object.keys(files.value).filter(isBuildable).sort())
const libraryKernel = Object.keys(libraryTexts).filter(
  (path) => path.startsWith(`${LIBRARY_PREFIX}kernel/`) && isBuildable(path),
)
const programs = computed(() => programsIn(text.value))
const problem = computed(() => {
  const draft = filesInMemory({ ...files.value, [MANIFEST_FILE]: text.value })
  const plan = readPlan(MANIFEST_FILE, withLibrary(draft))
  return Array.isArray(plan) ? plan[0] : undefined
})

function copy(list: JSONPath, path: string, index: number): void {
  let name = baseName(path)
  while (Object.hasOwn(files.value, name)) name = `my-${name}`
  copies.value = { ...copies.value, [name]: libraryTexts[path] }
  text.value = withValue(text.value, [...list, index], name)
}

function addProgram({ target }: Event): void {
  const select = target as HTMLSelectElement
  text.value = withProgram(text.value, select.value)
  select.value = ''
}

function removeProgram(index: number): void {
  text.value = withoutItem(text.value, ['programs'], index)
  removals.value++
}

async function save(): Promise<void> {
  if (problem.value) return
  for (const [path, copied] of Object.entries(copies.value)) project.edit(path, copied)
  if (text.value !== original) project.edit(MANIFEST_FILE, text.value)
  emit('close')
  await project.save()
}

function editFile(): void {
  emit('close')
  useEditor().reveal(diagnostics.at(0) ?? { file: MANIFEST_FILE, line: 1 })
}
</script>

<template>
  <AppDialog title="Project settings" :width="manifest ? 920 : 520" @close="emit('close')">
    <form v-if="manifest" id="project-settings" @submit.prevent="save">
      <section aria-label="Kernel">
        <SettingField v-model="text" class="name" :field="NAME_FIELD" />
        <h3 class="section-title">Kernel</h3>
        <p class="muted">The first file starts at address 0.</p>
        <SourceList
          v-model="text"
          :list="['kernel']"
          owner="the kernel"
          :candidates="[...own, ...libraryKernel]"
          @copy="(path, index) => copy(['kernel'], path, index)"
        />
      </section>
      <section aria-label="Programs">
        <h3 class="section-title">Programs</h3>
        <p class="muted">Each becomes a process.</p>
        <fieldset
          v-for="({ name }, index) in programs"
          :key="`${removals} ${index}`"
          :aria-label="`Program ${index + 1}`"
        >
          <div class="program">
            <SettingField
              v-for="field in programFields(index)"
              :key="field.label"
              v-model="text"
              :field
            />
            <IconButton :icon="Trash2" :label="`Remove ${name}`" @click="removeProgram(index)" />
          </div>
          <SourceList
            v-model="text"
            :list="['programs', index, 'sources']"
            :owner="`${name}`"
            :candidates="own"
            @copy="(path, at) => copy(['programs', index, 'sources'], path, at)"
          />
        </fieldset>
        <select
          class="field"
          aria-label="Add a program"
          :disabled="programs.length >= MAX_PROGRAMS"
          @change="addProgram"
        >
          <option value="">Add a program, from the file…</option>
          <option v-for="path in own" :key="path">{{ path }}</option>
        </select>
      </section>
      <section class="machine" aria-label="Machine">
        <h3 class="section-title">Machine</h3>
        <SettingField v-for="field in MACHINE_FIELDS" :key="field.label" v-model="text" :field />
      </section>
    </form>
    <p v-else>{{ MANIFEST_FILE }} has a mistake to mend first.</p>
    <template #actions>
      <button class="link" @click="editFile">Edit {{ MANIFEST_FILE }}</button>
      <p class="problem spacer" role="alert">{{ problem?.message }}</p>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" form="project-settings" :disabled="!!problem">Save</button>
    </template>
  </AppDialog>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
  align-items: start;
  gap: 12px 24px;
}

section > p {
  margin-bottom: 4px;
  font-size: var(--text-small);
}

section > select {
  width: 100%;
}

fieldset {
  min-width: 0;
  margin: 0 0 8px;
  padding: 6px 8px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.program {
  display: grid;
  grid-template-columns: 2fr 1fr 1fr auto;
  align-items: end;
  gap: 6px;
  margin-bottom: 4px;
}

.name {
  margin-bottom: 10px;
}

.machine {
  display: grid;
  gap: 2px;
}

.link {
  flex: none;
}

.problem {
  align-self: center;
  color: var(--danger);
}
</style>
