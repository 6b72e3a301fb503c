<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import MarkdownText from '../ui/MarkdownText.vue'
import { notify } from '../platform/notices'
import { isTopic, topic } from './topics'

const PAGES = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default' })

const text = computedAsync(() => PAGES[`../../docs/${topic.value}.md`]?.(), '')

function follow(target: string): void {
  const [page, heading] = target.split('#')
  const id = page.replace(/\.md$/, '')
  if (isTopic(id)) topic.value = id
  else if (page !== '') notify(`That is ${page}, which is among Timeslice's docs, outside the app.`)
  else {
    const slug = (title: Element): string => title.textContent.toLowerCase().replace(/\W+/g, '-')
    const titles = [...document.querySelectorAll('.manual-page :is(h2, h3)')]
    titles.find((title) => slug(title) === heading)?.scrollIntoView()
  }
}
</script>

<template>
  <MarkdownText class="manual-page" :text @link="follow" />
</template>

<style scoped>
.manual-page {
  max-width: 100ch;
  margin: 0 auto;
  padding: 8px 14px 16px;
}
</style>
