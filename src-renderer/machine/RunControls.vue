<script setup lang="ts">
import { Hammer, Pause, Play, Power } from 'lucide-vue-next'
import CommandButton from '../ui/CommandButton.vue'
</script>

<template>
  <CommandButton command="machine.build" :icon="Hammer" label="Build" />
  <CommandButton command="machine.run" :icon="Play" label="Run" primary />
  <CommandButton command="machine.pause" :icon="Pause" label="Pause" />
  <CommandButton command="machine.powerCycle" :icon="Power" label="Power-cycle" />
</template>
