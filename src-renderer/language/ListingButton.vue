<script setup lang="ts">
import { Columns2 } from 'lucide-vue-next'
import CommandButton from '../ui/CommandButton.vue'
import { useLanguage } from './store'

const language = useLanguage()
</script>

<template>
  <CommandButton
    v-if="language.inC"
    command="language.listing"
    :icon="Columns2"
    :aria-pressed="language.listingWanted"
  />
</template>
