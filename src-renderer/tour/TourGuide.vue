<script setup lang="ts">
import { useWindowSize } from '@vueuse/core'
import { DialogContent, DialogDescription, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { computed, nextTick, shallowRef, watch } from 'vue'
import { useLayout } from '../state/layout'
import { TOUR, tourStop } from './tour'

const CARD = { width: 320, height: 190, gap: 12 }

const { width, height } = useWindowSize()
const stop = computed(() => (tourStop.value === undefined ? undefined : TOUR.at(tourStop.value)))
const lit = shallowRef(new DOMRect())

watch([stop, width, height], async () => {
  if (!stop.value) return
  const { panel } = stop.value
  if (panel) useLayout().showPanel(panel)
  await nextTick()
  const target = panel
    ? document.querySelector(`[data-pane=${panel}], [data-pane]:has([data-panel-tab=${panel}])`)
    : document.querySelector('.toolbar')
  lit.value = target?.getBoundingClientRect() ?? new DOMRect()
})

/** Beside the lit part where there is room, else below or above it, else inside it. */
const place = computed(() => {
  const { left, right, top, bottom } = lit.value
  const places = [
    [right + CARD.gap, top + CARD.gap],
    [left + CARD.gap, bottom + CARD.gap],
    [left + CARD.gap, top - CARD.height - CARD.gap],
  ]
  const [x, y] = places.find(
    ([x, y]) => y >= 0 && x + CARD.width <= width.value && y + CARD.height <= height.value,
  ) ?? [width.value - CARD.width - CARD.gap, Math.max(0, bottom - CARD.height)]
  return { left: `${x}px`, top: `${y}px`, width: `${CARD.width}px` }
})

function advance(from: number): void {
  tourStop.value = from + 1 < TOUR.length ? from + 1 : undefined
}
</script>

<template>
  <DialogRoot v-if="stop && tourStop !== undefined" open @update:open="tourStop = undefined">
    <DialogPortal>
      <div
        class="tour-light"
        :style="{
          left: `${lit.x}px`,
          top: `${lit.y}px`,
          width: `${lit.width}px`,
          height: `${lit.height}px`,
        }"
      />
      <DialogContent class="tour-card popup" :style="place">
        <span class="section-title">{{ tourStop + 1 }} of {{ TOUR.length }}</span>
        <DialogTitle>{{ stop.title }}</DialogTitle>
        <DialogDescription aria-live="polite">{{ stop.text }}</DialogDescription>
        <div class="tour-buttons">
          <button class="button primary" @click="advance(tourStop)">
            {{ tourStop + 1 < TOUR.length ? 'Next' : 'Begin lab 1' }}
          </button>
          <button class="button quiet" @click="tourStop = undefined">Skip the tour</button>
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.tour-light {
  position: fixed;
  z-index: 50;
  outline: 2px solid var(--accent);
  outline-offset: -2px;
  box-shadow: 0 0 0 100vmax #0b0e1588;
}

.tour-card.popup {
  position: fixed;
  display: grid;
  gap: 4px;
  padding: 14px 16px;
  outline: 0;
}

.tour-card h2 {
  font-size: 15px;
  font-weight: 600;
}

.tour-buttons {
  display: flex;
  flex-direction: row-reverse;
  gap: 6px;
  margin-top: 8px;
}
</style>
