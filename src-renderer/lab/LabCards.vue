<script setup lang="ts">
import type { Lab } from '@sim/grader/contract'
import { CircleCheck } from 'lucide-vue-next'
import { computed } from 'vue'
import { runCommand } from '../platform/run-command'
import { startLab } from './actions'
import { courseLabs, teachersLabs } from './catalogue'
import { progressOf, scoreOf } from './progress'

function standing(lab: Lab): { text: string; done?: boolean } {
  const progress = progressOf(lab.id)
  if (!progress) return { text: `${lab.minutes} min` }
  const { score, maxScore } = scoreOf(lab, progress)
  return score === maxScore ? { text: 'Done', done: true } : { text: `${score}/${maxScore}` }
}

const cards = computed(() =>
  [...courseLabs.value, ...teachersLabs.value].map((lab) => ({ lab, ...standing(lab) })),
)
</script>

<template>
  <section aria-label="Labs">
    <div class="head">
      <h2 class="section-title spacer">Labs</h2>
      <button class="link" @click="runCommand('lab.openFolder')">Open a teacher’s lab…</button>
    </div>
    <div class="card-grid">
      <button
        v-for="({ lab, text, done }, index) in cards"
        :key="index"
        class="card"
        :data-lab="lab.id"
        @click="startLab(lab)"
      >
        <span class="top">
          <strong class="spacer"
            ><span v-if="lab.order !== undefined" class="order">{{ lab.order }}</span>
            {{ lab.title }}</strong
          >
          <span class="muted standing" :class="{ done }">
            <CircleCheck v-if="done" aria-hidden="true" />{{ text }}
          </span>
        </span>
        <span class="muted">{{ lab.goal }}</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
.card-grid {
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 400px), 1fr));
  gap: 6px 8px;
}

.card {
  gap: 0;
  padding: 7px 12px;
}

.head,
.top {
  display: flex;
  align-items: baseline;
  gap: 8px;
  width: 100%;
}

.head .link {
  font-size: var(--text-small);
}

.order {
  margin-right: 3px;
  color: var(--accent);
}

.standing {
  display: inline-flex;
  gap: 4px;
  white-space: nowrap;
}

.standing.done {
  align-items: center;
  align-self: flex-start;
  color: var(--good);
}
</style>
