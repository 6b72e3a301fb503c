<script setup lang="ts">
import CommandButton from './CommandButton.vue'
import EmptyState from './EmptyState.vue'
</script>

<template>
  <EmptyState title="No machine yet">
    Build your code to load it into the machine. <slot />
    <template #action><CommandButton command="machine.build" label="Build now" /></template>
  </EmptyState>
</template>
