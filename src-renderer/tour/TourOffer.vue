<script setup lang="ts">
import CommandButton from '../ui/CommandButton.vue'
import NoticeBanner from '../ui/NoticeBanner.vue'
import { tourSeen } from './tour'
</script>

<template>
  <NoticeBanner v-if="!tourSeen" class="offer">
    <strong>New here?</strong> A one-minute tour shows you round, and leaves you in lab 1.
    <template #actions>
      <CommandButton command="help.tour" label="Take the tour" primary />
      <button class="button quiet" @click="tourSeen = true">No thanks</button>
    </template>
  </NoticeBanner>
</template>

<style scoped>
.offer.notice-banner {
  padding: 7px 8px 7px 12px;
  border: 0;
  border-radius: 8px;
}
</style>
