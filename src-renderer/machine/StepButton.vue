<script setup lang="ts">
import { StepForward } from 'lucide-vue-next'
import CommandButton from '../ui/CommandButton.vue'
</script>

<template>
  <CommandButton command="machine.step" :icon="StepForward" label="Step" keep-text />
</template>
