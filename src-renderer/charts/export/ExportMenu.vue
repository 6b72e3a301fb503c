<script setup lang="ts">
import { Download } from 'lucide-vue-next'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { exportFile } from '../../platform/export-file'
import { notifyFailure } from '../../platform/notices'
import IconButton from '../../ui/IconButton.vue'
import MenuButton, { type MenuItem } from '../../ui/MenuButton.vue'

/**
 * Saves its slot as a picture. The slot is laid out off screen, and only for that moment, so the
 * picture is whole and of one size however small or far scrolled the panel is.
 */
const {
  name,
  subject,
  more = [],
} = defineProps<{
  /** Of the file, without its ending. */
  name: string
  /** In the menu: `Chart` gives “Chart as SVG…”. */
  subject: string
  heading: string
  /** Other exports, listed after the pictures. */
  more?: MenuItem[]
}>()

/** Parts that draw to their own size learn it a frame after they appear. */
const FRAMES_TO_SETTLE = 3

const isExporting = ref(false)
const figure = useTemplateRef('figure')

async function picture(format: 'svg' | 'png'): Promise<string | Uint8Array | undefined> {
  const { pictureOf } = await import('./picture')
  isExporting.value = true
  try {
    await nextTick()
    for (let frame = 0; frame < FRAMES_TO_SETTLE; frame++) await new Promise(requestAnimationFrame)
    await document.fonts.ready
    return figure.value ? await pictureOf(figure.value, format) : undefined
  } finally {
    isExporting.value = false
  }
}

const items = computed(() => {
  const pictures = (['svg', 'png'] as const).map((format) => ({
    title: `${subject} as ${format.toUpperCase()}…`,
    async run(): Promise<void> {
      const data = await picture(format)
      if (data) await exportFile(`${name}.${format}`, data)
    },
  }))
  return [...pictures, ...more].map((item) => ({
    ...item,
    run: () => Promise.resolve(item.run()).catch(notifyFailure),
  }))
})
</script>

<template>
  <MenuButton :items><IconButton :icon="Download" label="Export" /></MenuButton>
  <Teleport v-if="isExporting" to="body">
    <figure ref="figure" class="exported-figure" inert>
      <figcaption>{{ heading }}</figcaption>
      <slot />
    </figure>
  </Teleport>
</template>

<style scoped>
.exported-figure {
  position: fixed;
  top: 0;
  right: 200vw;
  width: min-content;
  min-width: 960px;
  margin: 0;
  padding: 14px 16px;
  overflow: hidden;
  background: var(--surface);
  font-size: var(--text-small);
}

figcaption {
  margin-bottom: 10px;
  font-size: 14px;
  font-weight: 600;
}
</style>
