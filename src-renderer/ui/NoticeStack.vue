<script setup lang="ts">
import { X } from 'lucide-vue-next'
import IconButton from './IconButton.vue'
import NoticeBanner from './NoticeBanner.vue'
import { dismiss, notices, type Notice } from '../platform/notices'

function act(notice: Notice): unknown {
  dismiss(notice)
  return notice.action?.run()
}
</script>

<template>
  <section class="notice-stack" aria-label="Notices" aria-live="polite">
    <NoticeBanner v-for="notice in notices" :key="notice.id" :tone="notice.tone" class="notice">
      {{ notice.message }}
      <template #actions>
        <button v-if="notice.action" class="button" @click="act(notice)">
          {{ notice.action.title }}
        </button>
        <IconButton :icon="X" label="Dismiss" @click="dismiss(notice)" />
      </template>
    </NoticeBanner>
  </section>
</template>

<style scoped>
.notice-stack {
  position: fixed;
  right: 14px;
  bottom: 36px;
  z-index: 70;
  display: grid;
  gap: 8px;
  width: min(440px, calc(100vw - 28px));
  pointer-events: none;
}

.notice-stack .notice {
  padding: 7px 6px 7px 12px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  box-shadow: var(--shadow);
  pointer-events: auto;
}
</style>
