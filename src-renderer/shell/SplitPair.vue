<script setup lang="ts">
// A library's splitter measures and renders again as it mounts, which delays the launch.
import { clamp } from '@vueuse/core'
import { computed, ref, useId, useTemplateRef } from 'vue'

const MIN_PERCENT = 12
const KEY_STEP = 3

/** Two panes with a divider. The model is the share, in percent, of the one named by `sized`. */
const props = defineProps<{
  direction: 'horizontal' | 'vertical'
  sized: 'first' | 'second'
  label: string
  locked: boolean
}>()
const size = defineModel<number>({ required: true })

const id = useId()
const pair = useTemplateRef<HTMLElement>('pair')
const dragging = ref(false)
const across = computed(() => props.direction === 'horizontal')

/** Converts between the model and the first pane's share, either way. */
const flip = (percent: number): number => (props.sized === 'first' ? percent : 100 - percent)
const first = computed({
  get: () => flip(size.value),
  set: (percent) => (size.value = flip(clamp(percent, MIN_PERCENT, 100 - MIN_PERCENT))),
})

function grab(event: PointerEvent): void {
  ;(event.target as HTMLElement).setPointerCapture(event.pointerId)
  dragging.value = true
}

function drag({ clientX, clientY }: PointerEvent): void {
  if (!dragging.value || !pair.value) return
  const { left, top, width, height } = pair.value.getBoundingClientRect()
  first.value = 100 * (across.value ? (clientX - left) / width : (clientY - top) / height)
}

function nudge(event: KeyboardEvent): void {
  const [less, more] = across.value ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']
  const step = { [less]: -KEY_STEP, [more]: KEY_STEP, Home: -100, End: 100 }[event.key]
  if (!step) return
  event.preventDefault()
  first.value += step
}
</script>

<template>
  <div ref="pair" class="split-pair" :class="direction">
    <div :id class="side" :style="{ flexGrow: first }"><slot name="first" /></div>
    <div
      class="divider"
      :class="{ locked, dragging }"
      role="separator"
      tabindex="0"
      :aria-label="label"
      :aria-controls="id"
      :aria-orientation="across ? 'vertical' : 'horizontal'"
      :aria-valuemin="MIN_PERCENT"
      :aria-valuemax="100 - MIN_PERCENT"
      :aria-valuenow="Math.round(first)"
      @pointerdown.left.prevent="grab"
      @pointermove="drag"
      @lostpointercapture="dragging = false"
      @keydown="nudge"
    />
    <div class="side" :style="{ flexGrow: 100 - first }"><slot name="second" /></div>
  </div>
</template>

<style scoped>
.split-pair {
  display: flex;
  height: 100%;
}

.vertical {
  flex-direction: column;
}

.side {
  flex-basis: 0;
  overflow: hidden;
}

.divider {
  position: relative;
  z-index: 5;
  flex: 0 0 1px;
  background: var(--border);
  touch-action: none;
}

/* A larger target than the line. */
.divider::after {
  position: absolute;
  content: '';
}

.horizontal > .divider {
  cursor: col-resize;
}

.horizontal > .divider::after {
  inset: 0 -3px;
}

.vertical > .divider {
  cursor: row-resize;
}

.vertical > .divider::after {
  inset: -3px 0;
}

.locked {
  visibility: hidden;
}

.divider:is(:hover, .dragging, :focus-visible) {
  outline: 1px solid var(--accent);
  outline-offset: 0;
  background: var(--accent);
}
</style>
