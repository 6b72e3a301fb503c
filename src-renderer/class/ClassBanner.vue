<script setup lang="ts">
import { useMachine } from '../state/machine'
import CommandButton from '../ui/CommandButton.vue'
import MarkdownText from '../ui/MarkdownText.vue'
import NoticeBanner from '../ui/NoticeBanner.vue'
import { shownRun } from './session'

const machine = useMachine()
</script>

<template>
  <NoticeBanner v-if="shownRun && machine.externalName === shownRun.name" tone="warning">
    <MarkdownText :text="shownRun.message" code-only />
    <template #actions><CommandButton command="class.show" label="Back to the class" /></template>
  </NoticeBanner>
</template>
