<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { notify } from '../platform/notices'
import MarkdownText from '../ui/MarkdownText.vue'
import { patternOf } from './manual-search'
import { anchorOf, goTo, TOPICS, type Place } from './topics'

const HIGHLIGHT = 'manual-search'

const { place } = defineProps<{ text: string; place: Place }>()
const page = useTemplateRef<HTMLElement>('page')

function follow(target: string): void {
  const [file, anchor] = target.split('#')
  const topic = file === '' ? place.topic : file.replace(/\.md$/, '')
  if (TOPICS.some(({ id }) => id === topic)) goTo({ topic, anchor })
  else notify(`That link leads outside the manual, to ${file}`)
}

/** In a narrow pane a wide table's rows become lists, in which each cell names its column. */
function labelCells(root: HTMLElement): void {
  for (const table of root.querySelectorAll('table')) {
    const names = [...table.querySelectorAll('th')].map(({ textContent }) => textContent)
    if (names.length <= 2) continue
    for (const cell of table.querySelectorAll('td')) cell.dataset.column = names[cell.cellIndex]
  }
}

function rangesOf(root: HTMLElement, terms: string[]): Range[] {
  const ranges: Range[] = []
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const { 0: word, index } of node.textContent?.matchAll(patternOf(terms)) ?? []) {
      const range = new Range()
      range.setStart(node, index)
      range.setEnd(node, index + word.length)
      ranges.push(range)
    }
  }
  return ranges
}

function showPlace(): void {
  if (!page.value) return
  labelCells(page.value)
  const headings = [...page.value.querySelectorAll('h1, h2, h3, h4')]
  const heading = headings.find(({ textContent }) => anchorOf(textContent) === place.anchor)
  ;(heading ?? page.value).scrollIntoView()
  const ranges = place.terms ? rangesOf(page.value, place.terms) : []
  CSS.highlights.set(HIGHLIGHT, new Highlight(...ranges))
  const first = heading && ranges.find((range) => range.comparePoint(heading, 0) < 0)
  first?.startContainer.parentElement?.scrollIntoView({ block: 'nearest' })
}

onMounted(showPlace)
watch(() => place, showPlace, { flush: 'post' })
onBeforeUnmount(() => CSS.highlights.delete(HIGHLIGHT))
</script>

<template>
  <div ref="page" class="manual-page"><MarkdownText :text @link="follow" /></div>
</template>

<style>
.manual-page {
  max-width: 100ch;
  margin: 0 auto;
  padding: 8px 14px 16px;
}

.manual-page :is(h1, h2, h3, h4) {
  scroll-margin-top: 8px;
}

/* For both themes: Chromium 114 gives a highlight none of the page's variables. */
::highlight(manual-search) {
  background-color: #ffc40059;
}

@container (max-width: 560px) {
  .manual-page .markdown :is(tbody, tr, td) {
    display: block;
  }

  .manual-page .markdown :is(thead, td:empty) {
    display: none;
  }

  .manual-page .markdown tr {
    padding: 4px 0;
    border-top: 1px solid var(--border);
  }

  .manual-page .markdown td {
    padding: 0;
    border: 0;
    overflow-wrap: anywhere;
  }

  .manual-page .markdown td:first-child {
    font-weight: 600;
  }

  .manual-page td[data-column]:not(:first-child, [data-column=''])::before {
    color: var(--text-muted);
    content: attr(data-column) ': ';
  }

  .manual-page .markdown pre {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
}
</style>
