<script setup lang="ts">
import { baseName } from '@sim/source/files'
import { computed } from 'vue'
import CommandButton from '../ui/CommandButton.vue'
import { useEditor } from '../editor/store'
import { useProject } from '../state/project'
import NoticeBanner from '../ui/NoticeBanner.vue'
import { asShown } from '../state/source-lines'
import { useMachine } from '../state/machine'

const machine = useMachine()
const project = useProject()
const source = computed(() => machine.status?.position?.source)

function showSource(): void {
  const place = source.value && asShown(source.value)
  if (place) useEditor().reveal(place)
}
</script>

<template>
  <NoticeBanner v-if="machine.visitor" data-testid="visitor-banner">
    <strong>{{ machine.visitor }}</strong> runs its own copy of the code, shown read-only.
    <template v-if="project.current" #actions>
      <CommandButton command="machine.build" label="Back to my code" />
    </template>
  </NoticeBanner>
  <NoticeBanner v-if="machine.status?.fault" tone="danger" data-testid="fault-banner">
    <strong>The machine stopped with a fault.</strong> {{ machine.status.fault.message }}.
    <template v-if="source" #actions>
      <button class="button" @click="showSource">
        {{ baseName(source.file) }}, line {{ source.line }}
      </button>
    </template>
  </NoticeBanner>
</template>
