<script setup lang="ts">
import { Rewind, StepBack } from 'lucide-vue-next'
import CommandButton from '../ui/CommandButton.vue'
</script>

<template>
  <CommandButton command="debug.continueBackwards" :icon="Rewind" word="Rewind" />
  <span class="toolbar-separator wide-only" />
  <span class="section-title wide-only">Cycle</span>
  <CommandButton command="debug.stepBackCycle" :icon="StepBack" word="Back" />
</template>
