<script setup lang="ts">
import { summarise } from '@sim/classroom/reports/summary'
import { counted } from '@sim/source/format'
import { computed } from 'vue'
import EmptyState from '../ui/EmptyState.vue'
import MarkdownText from '../ui/MarkdownText.vue'
import { useClass } from './store'

const store = useClass()
const checks = computed(() => summarise(store.rows))
</script>

<template>
  <div class="panel-body" tabindex="0">
    <EmptyState v-if="!checks.length" title="Nothing has been graded">
      Each check's pass rate appears here, with the causes of its failures.
    </EmptyState>
    <article v-for="{ id, title, passed, total, causes } in checks" :key="id" :data-rate="id">
      <div class="rate">
        <h2 class="spacer">{{ title }}</h2>
        <span class="muted number">{{ passed }} of {{ total }} pass</span>
        <span class="bar" aria-hidden="true"
          ><span :style="{ width: `${(100 * passed) / total}%` }"
        /></span>
        <strong class="number">{{ Math.floor((100 * passed) / total) }}%</strong>
      </div>
      <details v-for="{ message, rows } in causes" :key="message">
        <summary>
          <span class="count number">{{ counted(rows.length, 'student') }}</span>
          <MarkdownText :text="message" code-only />
        </summary>
        <p class="names">
          <button
            v-for="{ grade } in rows"
            :key="grade.dir"
            class="link"
            @click="store.chosenDir = grade.dir"
          >
            {{ grade.student.name }}
          </button>
        </p>
      </details>
    </article>
  </div>
</template>

<style scoped>
article {
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
}

.rate {
  display: flex;
  align-items: center;
  gap: 10px;
}

h2,
strong {
  font-size: inherit;
  font-weight: 600;
}

strong {
  width: 5ch;
  text-align: right;
}

.bar {
  display: flex;
  width: 20%;
  height: 8px;
  overflow: hidden;
  border-radius: 4px;
  background: var(--border);
}

.bar span {
  background: var(--good);
}

details {
  margin-top: 4px;
  font-size: var(--text-small);
}

summary {
  cursor: pointer;
  overflow-wrap: anywhere;
}

details:not([open]) summary {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.count {
  display: inline-block;
  width: 12ch;
  font-weight: 500;
}

.names {
  display: flex;
  flex-wrap: wrap;
  gap: 0 14px;
  margin: 2px 0 6px 14px;
}
</style>
