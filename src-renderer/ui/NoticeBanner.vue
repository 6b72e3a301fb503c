<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-vue-next'
import type { Tone } from '../platform/notices'

const { tone = 'info' } = defineProps<{ tone?: Tone }>()
const icons = { info: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
</script>

<template>
  <div class="notice-banner" :class="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="icons[tone]" aria-hidden="true" />
    <div class="text"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.notice-banner {
  --tone: var(--accent);
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 8px;
  min-height: 35px;
  padding: 4px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--accent-soft);
}

.good {
  --tone: var(--good);
  background: var(--good-soft);
}

.warning {
  --tone: var(--warning);
  background: var(--warning-soft);
}

.danger {
  --tone: var(--danger);
  background: var(--danger-soft);
}

.notice-banner > svg {
  color: var(--tone);
}

.text {
  flex: 1 1 200px;
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
