<script setup lang="ts">
import { launch } from '../platform/start'
import { componentsIn, type Slot } from './feature'

defineProps<{ name: Slot }>()
</script>

<template>
  <template v-if="launch.drawn || name === 'welcome'">
    <component :is="component" v-for="(component, index) in componentsIn(name)" :key="index" />
  </template>
</template>
