<script setup lang="ts">
import { componentsIn, type Slot } from '../platform/feature'

defineProps<{ name: Slot }>()
</script>

<template>
  <component :is="component" v-for="(component, index) in componentsIn(name)" :key="index" />
</template>
