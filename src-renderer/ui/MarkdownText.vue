<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'
import { codeColourer } from './code-colours'
import { renderMarkdown } from './markdown'

const props = defineProps<{
  text: string
  inline?: boolean
  codeOnly?: boolean
  image?: (path: string) => string | undefined
}>()
const emit = defineEmits<{
  link: [target: string]
  enlarge: [image: { url: string; description: string }]
}>()
const root = useTemplateRef<HTMLElement>('root')

watchPostEffect(() => {
  if (!root.value) return
  root.value.replaceChildren(renderMarkdown(props.text, props))
  void codeColourer.value?.(root.value)
})

function follow(event: Event): void {
  const target = (event.target as HTMLElement).closest<HTMLElement>('a, img')
  if (!target) return
  event.preventDefault()
  if (target instanceof HTMLImageElement)
    emit('enlarge', { url: target.src, description: target.alt })
  else emit('link', target.dataset.target ?? '')
}
</script>

<template>
  <component
    :is="inline || codeOnly ? 'span' : 'div'"
    ref="root"
    class="markdown"
    @click="follow"
    @keydown.enter="follow"
  />
</template>

<style>
.markdown {
  line-height: 1.55;
  overflow-wrap: break-word;
}

div.markdown > * {
  margin: 0;
}

div.markdown > * + * {
  margin-top: 0.7em;
}

.markdown h1 {
  font-size: 17px;
}

.markdown :is(h2, h3, h4) {
  font-size: 13.5px;
}

div.markdown > * + :is(h1, h2, h3) {
  margin-top: 1.4em;
}

.markdown :is(h1, h2, h3, h4, strong, th) {
  font-weight: 600;
}

.markdown :is(ul, ol) {
  padding-left: 1.5em;
}

.markdown li + li {
  margin-top: 0.25em;
}

.markdown a {
  color: var(--accent);
  text-underline-offset: 2px;
}

.markdown :not(pre) > code {
  padding: 1px 3px;
  border-radius: 4px;
  background: var(--hover);
}

.markdown pre {
  padding: 8px 10px;
  overflow-x: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}

.markdown blockquote {
  padding-left: 10px;
  border-left: 3px solid var(--border-strong);
  color: var(--text-muted);
}

.markdown img {
  display: block;
  max-width: 100%;
  margin: 0 auto;
  border-radius: var(--radius);
  cursor: zoom-in;
}

.markdown div[data-maths] {
  overflow: auto hidden;
}

.markdown .katex {
  font-size: 1.1em;
}

.markdown table {
  display: block;
  overflow-x: auto;
  border-collapse: collapse;
  font-size: var(--text-small);
}

.markdown :is(th, td) {
  padding: 3px 12px 3px 0;
  border-bottom: 1px solid var(--border);
  text-align: left;
  vertical-align: top;
}
</style>
