<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { newFileOpen } from './file-actions'
import NewFileDialog from './NewFileDialog.vue'
import { settingsOpen } from './open-settings'

const SettingsDialog = defineAsyncComponent(() => import('./SettingsDialog.vue'))
</script>

<template>
  <NewFileDialog v-if="newFileOpen" />
  <SettingsDialog v-if="settingsOpen" @close="settingsOpen = false" />
</template>
