<script setup lang="ts">
import { Search } from 'lucide-vue-next'
import CommandButton from '../ui/CommandButton.vue'
</script>

<template>
  <CommandButton command="view.palette" :icon="Search" />
</template>
