<script setup lang="ts">
import type { Timeline } from '@sim/emulator/charts/timeline'

defineProps<{ timeline: Timeline }>()
</script>

<template>
  <span class="legend muted">
    <template v-if="timeline.activity.blocked">
      <span>
        <svg viewBox="0 0 10 10" aria-hidden="true">
          <path d="M0 5h10" stroke="currentColor" stroke-width="1.5" />
        </svg>
        ready
      </span>
      <span>
        <svg viewBox="0 0 10 10" aria-hidden="true">
          <path d="M0 5l4-4M1 9l8-8M6 9l4-4" stroke="currentColor" />
        </svg>
        blocked
      </span>
    </template>
    <span v-else>Zoom in for waits</span>
    <span>
      <svg viewBox="0 0 10 10" aria-hidden="true"><path d="M1 9h8L5 2z" fill="var(--text)" /></svg>
      switch
    </span>
    <span>
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d="M1 2.5h9M5.5 2v7" stroke="currentColor" />
      </svg>
      tick
    </span>
    <span>
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d="M2 2l6 6M8 2l-6 6" stroke="var(--danger)" stroke-width="1.4" />
      </svg>
      lost
    </span>
    <span>
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d="M1 1h8L5 9z" fill="var(--accent)" />
      </svg>
      key
    </span>
    <span>
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <circle cx="5" cy="5" r="3" fill="none" stroke="var(--accent)" stroke-width="1.4" />
      </svg>
      echo
    </span>
    <span v-if="timeline.pinned" title="The thin, pale bar in each lane">
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d="M0 4h10v3H0z" fill="var(--process-0)" opacity="0.5" />
      </svg>
      pinned
    </span>
  </span>
</template>

<style scoped>
.legend,
.legend > span {
  display: flex;
  align-items: center;
  gap: 3px;
}

.legend {
  gap: 9px;
  margin-right: 6px;
  font-size: 11px;
}

svg {
  width: 10px;
  height: 10px;
}
</style>
