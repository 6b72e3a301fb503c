<script setup lang="ts">
import { counted, grouped } from '@sim/source/format'
import { computed } from 'vue'
import { duration, percent } from '../figures'
import { showOnTimeline } from '../navigation'
import type { Account } from './accounts'

/** `fullShare` is the share that fills the bar. */
const props = defineProps<{
  account: Account
  timerPeriod: number
  fullShare: number
  pinned?: boolean
}>()

const time = (cycles: number): string =>
  `${counted(cycles, 'cycle')} (${duration(cycles, props.timerPeriod)})`

const wait = computed(() => {
  if (!props.account.waits) return undefined
  const { longest, longestReady } = props.account.waits
  const wasBlocked = longest.cycles > longestReady.cycles
  const note = wasBlocked
    ? ` It was blocked for some of that. Its longest wait while ready was ${time(longestReady.cycles)}.`
    : ''
  return {
    ...longest,
    text: `${wasBlocked ? '* ' : ''}${grouped(longest.cycles)}`,
    title: `${time(longest.cycles)} from cycle ${grouped(longest.start + 1)}.${note}`,
  }
})

const responseTitle = computed(() => {
  const { response } = props.account
  if (!response) return 'No key has been echoed. Type in its console while it runs.'
  return (
    `${counted(response.keys, 'key')}: ${time(Math.round(response.meanCycles))} on average, ` +
    `${time(response.longestCycles)} at worst`
  )
})
</script>

<template>
  <tr :class="[account.kind, { pinned }]">
    <th scope="row">
      <span v-if="pinned" class="name">
        <span class="visually-hidden">{{ account.name }}, </span>pinned
      </span>
      <span v-else class="name truncate" :title="account.name">
        <span class="chart-swatch" :style="{ background: `var(${account.token})` }" />{{
          account.name
        }}
      </span>
    </th>
    <td class="number">
      <span class="share">
        <span class="track">
          <span
            class="bar"
            :style="{
              background: `var(${account.token})`,
              transform: `scaleX(${(account.share / fullShare).toFixed(3)})`,
            }"
          />
        </span>
        <span class="percent">{{ percent(account.share) }}</span>
      </span>
    </td>
    <td class="number">{{ grouped(account.cycles) }}</td>
    <td class="number">{{ account.switches === undefined ? '' : grouped(account.switches) }}</td>
    <td class="number" :title="wait?.title">
      <button
        v-if="wait && wait.cycles > 0 && !pinned"
        type="button"
        class="link"
        @click="showOnTimeline(wait.start, wait.start + wait.cycles)"
      >
        {{ wait.text }}
      </button>
      <template v-else>{{ wait?.text }}</template>
    </td>
    <td v-if="account.waits" class="number" :title="responseTitle">
      {{ account.response ? grouped(Math.round(account.response.meanCycles)) : '–' }}
    </td>
    <td v-else />
  </tr>
</template>

<style scoped>
.name {
  display: block;
  max-width: 110px;
}

.cause,
.pinned {
  color: var(--text-muted);
}

.cause .name,
.pinned .name {
  padding-left: 15px;
}

.share {
  display: flex;
  align-items: center;
}

.track {
  flex: 1;
  min-width: 24px;
  height: 8px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--hover);
}

.bar {
  display: block;
  height: 100%;
  transform-origin: left;
}

.pinned .bar {
  opacity: 0.45;
}

.percent {
  width: 52px;
}
</style>
