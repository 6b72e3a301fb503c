<script setup lang="ts">
import { counted, grouped } from '@sim/source/format'
import { sum } from '@sim/source/sum'
import { CaseSensitive, Lock, Regex, Replace, WholeWord } from 'lucide-vue-next'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { useEditor } from '../editor/store'
import { isReadOnly, labelOf } from '../state/documents'
import EmptyState from '../ui/EmptyState.vue'
import IconButton from '../ui/IconButton.vue'
import { useSearch, type Match } from './store'

const OPTIONS = [
  { name: 'matchCase', label: 'Match case', icon: CaseSensitive },
  { name: 'wholeWord', label: 'Whole words', icon: WholeWord },
  { name: 'regex', label: 'Regular expression', icon: Regex },
] as const
/** How many characters are shown on each side of a match. */
const [BEFORE, AFTER] = [14, 80]

const search = useSearch()
const field = useTemplateRef<HTMLInputElement>('field')
const total = computed(() => sum(search.results.map(({ count }) => count)))

watchPostEffect(() => {
  if (!search.focusWanted || !field.value) return
  field.value.focus()
  field.value.select()
  search.focusWanted = false
})

function show(match: Match): void {
  useEditor().reveal({ ...match, selected: match.length })
}

function partsOf({ text, column, length }: Match): [string, string, string] {
  const [start, end] = [column - 1, column - 1 + length]
  const before = text.slice(0, start).trimStart()
  const shortened = before.length > BEFORE ? `…${before.slice(-BEFORE)}` : before
  return [shortened, text.slice(start, end), text.slice(end, end + AFTER)]
}
</script>

<template>
  <div class="panel">
    <div class="fields">
      <input
        ref="field"
        v-model="search.query"
        class="field"
        aria-label="Find in all files"
        placeholder="Find"
        spellcheck="false"
        :aria-invalid="!!search.problem"
        @keydown.enter.prevent="search.results[0] && show(search.results[0].listed[0])"
      />
      <span class="options">
        <IconButton
          v-for="{ name, label, icon } in OPTIONS"
          :key="name"
          :icon
          :label
          :aria-pressed="search.options[name]"
          @click="search.options[name] = !search.options[name]"
        />
      </span>
      <input
        v-model="search.replacement"
        class="field"
        aria-label="Replace with"
        placeholder="Replace with"
        spellcheck="false"
      />
      <button
        class="button"
        :disabled="search.replaceable.length === 0"
        @click="search.replace(search.replaceable.map(({ file }) => file))"
      >
        Replace all
      </button>
    </div>
    <p v-if="search.query" class="summary muted" role="status">
      {{
        search.problem ??
        `${counted(total, 'match', 'matches')} in ${counted(search.results.length, 'file')}`
      }}
    </p>
    <div class="panel-body">
      <EmptyState v-if="!search.query" title="Search all files">
        Type what to find. The library files of your build are searched too.
      </EmptyState>
      <details v-for="{ file, count, listed } in search.results" :key="file" open>
        <summary>
          <Lock v-if="isReadOnly(file)" role="img" aria-label="read-only" />
          {{ labelOf(file) }} <span class="muted">{{ grouped(count) }}</span>
        </summary>
        <ul class="plain-list" :aria-label="`Matches in ${file}`">
          <li v-for="match in listed" :key="`${match.line}:${match.column}`">
            <button class="row" @click="show(match)">
              <span class="line muted">{{ match.line }}</span>
              <code class="truncate">
                <component
                  :is="index === 1 ? 'mark' : 'span'"
                  v-for="(part, index) in partsOf(match)"
                  :key="index"
                  >{{ part }}</component
                >
              </code>
            </button>
            <IconButton
              v-if="!isReadOnly(file)"
              :icon="Replace"
              :label="`Replace on line ${match.line}`"
              @click="search.replace([file], match)"
            />
          </li>
        </ul>
        <p v-if="count > listed.length" class="summary muted">
          And {{ grouped(count - listed.length) }} more.
        </p>
      </details>
    </div>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 4px 6px;
  padding: 8px 10px 4px;
}

.options {
  display: flex;
  justify-content: space-between;
}

.summary,
summary {
  padding: 3px 10px;
  font-size: var(--text-small);
}

summary {
  cursor: pointer;
}

summary svg {
  width: 11px;
  height: 11px;
}

li {
  display: flex;
  font-size: var(--text-small);
}

.row {
  min-width: 0;
  min-height: 24px;
}

.line {
  flex: none;
  min-width: 26px;
  text-align: right;
}

mark {
  background: var(--changed);
  color: inherit;
}

li .icon-button {
  height: 24px;
}

li:not(:hover, :focus-within) .icon-button {
  opacity: 0;
}
</style>
