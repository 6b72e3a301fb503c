<script setup lang="ts">
import { baseName } from '@sim/source/files'
import { desktop } from '../platform/desktop'
import NoticeBanner from '../ui/NoticeBanner.vue'
import { useProject } from '../state/project'

const project = useProject()

function saveElsewhere(path: string): Promise<unknown> {
  return desktop.invoke('file.export', { name: baseName(path), data: project.files[path] })
}
</script>

<template>
  <NoticeBanner v-for="[path, theirs] in project.buffers?.conflicts" :key="path" tone="warning">
    Another program {{ theirs === null ? 'deleted' : 'changed' }} <strong>{{ path }}</strong> while
    you were changing it here. Which do you want?
    <template #actions>
      <button class="button" @click="project.buffers?.resolve(path, 'mine')">Keep mine</button>
      <button class="button" @click="project.buffers?.resolve(path, 'theirs')">
        {{ theirs === null ? 'Let it go' : 'Use theirs' }}
      </button>
      <button class="button" @click="saveElsewhere(path)">Save mine elsewhere…</button>
    </template>
  </NoticeBanner>
  <NoticeBanner v-for="[path, reason] in project.buffers?.failures" :key="path" tone="danger">
    <strong>{{ path }} is not saved.</strong> {{ reason }} Your text is still here.
    <template #actions>
      <button class="button" @click="project.save()">Try again</button>
      <button class="button" @click="saveElsewhere(path)">Save elsewhere…</button>
    </template>
  </NoticeBanner>
</template>
