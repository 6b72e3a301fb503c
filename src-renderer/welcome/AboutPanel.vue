<script setup lang="ts">
import { useProject } from '../state/project'
import MarkdownText from '../ui/MarkdownText.vue'

const project = useProject()
</script>

<template>
  <MarkdownText class="about" :text="project.files['README.md'] ?? ''" />
</template>

<style scoped>
.about {
  max-width: 80ch;
  padding: 12px 14px;
}
</style>
