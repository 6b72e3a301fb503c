<script setup lang="ts">
import { Rewind, StepBack } from 'lucide-vue-next'
import CommandButton from '../ui/CommandButton.vue'
</script>

<template>
  <CommandButton command="debug.continueBackwards" :icon="Rewind" />
  <CommandButton command="debug.stepBackCycle" :icon="StepBack" />
</template>
