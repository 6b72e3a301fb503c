<script setup lang="ts">
import type { CpuTime } from '@sim/emulator/charts/cpu-time'
import { computed } from 'vue'
import AccountRow from './AccountRow.vue'
import { accountsOf } from './accounts'

const props = defineProps<{ run: CpuTime; pinned?: CpuTime }>()

const accounts = computed(() => accountsOf(props.run))
const pinnedAccounts = computed(
  () => new Map((props.pinned ? accountsOf(props.pinned) : []).map((each) => [each.key, each])),
)
/** With many processes every share is small, so the bars are drawn to a half or a quarter. */
const fullShare = computed(() => {
  const shares = [...accounts.value, ...pinnedAccounts.value.values()].map((each) => each.share)
  return [0.125, 0.25, 0.5].find((full) => 0.9 * full >= Math.max(...shares)) ?? 1
})
</script>

<template>
  <div class="accounts" tabindex="0" role="region" aria-label="CPU time of each process">
    <table class="table">
      <thead>
        <tr>
          <th>Process</th>
          <th class="share">Share</th>
          <th class="number">Cycles</th>
          <th class="number" title="How often it was given the CPU">Switches</th>
          <th class="number" title="The most cycles in a row without the CPU">Longest wait</th>
          <th class="number" title="Mean cycles from a key to its echo">Key to echo</th>
        </tr>
      </thead>
      <tbody>
        <template v-for="account in accounts" :key="account.key">
          <AccountRow :account :full-share :timer-period="run.timerPeriod" />
          <AccountRow
            v-if="pinned && pinnedAccounts.has(account.key) && account.kind !== 'cause'"
            :account="pinnedAccounts.get(account.key)!"
            :full-share
            :timer-period="pinned.timerPeriod"
            pinned
          />
        </template>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.accounts {
  position: relative;
  overflow: auto;
  scrollbar-gutter: stable;
}

.table :deep(:is(th, td)) {
  padding: 1px 6px;
  border-bottom: 0;
}

.table thead th {
  z-index: 1;
  box-shadow: 0 1px var(--border);
  font-size: 11px;
}

.table :deep(.kernel:not(.pinned)) {
  border-top: 1px solid var(--border);
}

.table :deep(:is(.cause, .pinned) > *) {
  padding-block: 0;
  font-size: 11px;
}

.share {
  width: clamp(90px, 20cqw - 90px, 240px);
}
</style>
