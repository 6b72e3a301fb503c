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
const source = computed(() => {
  const built = machine.status?.position?.source
  return built && asShown(built)
})
</script>

<template>
  <NoticeBanner v-if="machine.externalName" data-testid="external-banner">
    <strong>{{ machine.externalName }}</strong> runs its own copy of the code.
    <template v-if="machine.differing.length > machine.foreign.length">
      Your changes are saved, but are not in it.
    </template>
    <template v-else>Files with a lock are read-only.</template>
    <template v-if="project.current" #actions>
      <CommandButton command="machine.backToOwnCode" label="Back to my code" />
    </template>
  </NoticeBanner>
  <NoticeBanner v-if="machine.status?.fault" tone="danger" data-testid="fault-banner">
    <strong>The machine stopped with a fault.</strong> {{ machine.status.fault.message }}.
    <template v-if="source" #actions>
      <button class="button" @click="useEditor().reveal(source)">
        {{ baseName(source.file) }}, line {{ source.line }}
      </button>
    </template>
  </NoticeBanner>
</template>
