<script setup lang="ts">
import { studentLabel } from '@sim/classroom/grading/grade'
import { counted } from '@sim/source/format'
import { computed, ref } from 'vue'
import EmptyState from '../ui/EmptyState.vue'
import { useClass } from './store'

const store = useClass()
/** The match whose code is shown. */
const opened = ref(0)
const groups = computed(() => store.similarity?.groups.filter(({ length }) => length > 2))

function nameOf(side: number | string): string {
  return typeof side === 'string' ? side : studentLabel(store.rows[side].grade.student)
}
</script>

<template>
  <div class="panel-body" tabindex="0">
    <EmptyState v-if="!store.similarity" title="Compare the students' own lines">
      The starter, and what much of the class wrote, are left out. Renaming hides nothing.
      <template #action>
        <button
          class="button"
          :disabled="!store.complete || !!store.progress"
          @click="store.findSimilar"
        >
          Compare
        </button>
      </template>
    </EmptyState>
    <EmptyState v-else-if="!store.similarity.matches.length" title="No similar work was found">
      Answers of a few lines are alike by nature, and are never listed.
    </EmptyState>
    <template v-else>
      <p class="muted">This is evidence to read, not a verdict.</p>
      <p v-for="group in groups" :key="group[0]">A group: {{ group.map(nameOf).join('; ') }}</p>
      <article
        v-for="({ left, right, tokens, share, excerpts }, index) in store.similarity.matches"
        :key="index"
      >
        <button
          class="row"
          :aria-expanded="opened === index"
          @click="opened = opened === index ? -1 : index"
        >
          <strong class="spacer truncate">{{ nameOf(left) }} and {{ nameOf(right) }}</strong>
          <span class="muted number">
            {{ counted(tokens, 'token') }} alike, {{ Math.round(100 * share) }}% of the shorter
            answer
          </span>
        </button>
        <div v-if="opened === index" class="sides">
          <figure v-for="({ file, line, lines }, at) in excerpts.flat()" :key="at">
            <figcaption class="muted truncate">
              {{ nameOf(at % 2 ? right : left) }}, {{ file }}:{{ line }}
            </figcaption>
            <pre tabindex="0">{{ lines.join('\n') }}</pre>
          </figure>
        </div>
      </article>
    </template>
  </div>
</template>

<style scoped>
.panel-body > p {
  padding: 6px 10px;
}

article {
  border-top: 1px solid var(--border);
}

.row {
  padding-block: 6px;
}

strong {
  font-weight: 600;
}

.sides {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 8px;
  padding: 2px 10px 10px;
}

figure {
  display: flex;
  flex-direction: column;
  margin: 0;
  font-size: var(--text-small);
}

pre {
  flex: 1;
  margin: 2px 0 0;
  padding: 6px 8px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-panel);
  tab-size: 4;
}
</style>
