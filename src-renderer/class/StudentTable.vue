<script setup lang="ts">
import { compareNames } from '@sim/classroom/files/entry'
import type { Row } from '@sim/classroom/grading/class-grader'
import { allChecks, markOf } from '@sim/classroom/grading/grade'
import { ArrowDown, ArrowUp, MessageSquare, TriangleAlert } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { useClass } from './store'

const store = useClass()
const search = ref('')
const order = ref({ column: 'Student', direction: 1 })

function lineOf(row: Row): {
  row: Row
  mark: string
  result: string
  keys: Record<string, string | number>
} {
  const { student, late, attempt, error, warnings } = row.grade
  const { mark, outOf } = markOf(row.grade, store.noteOf(row))
  const failed = allChecks(row.grade).flatMap(({ id, passed }) => (passed ? [] : id))
  const result = error
    ? 'Needs a person'
    : failed.length > 0
      ? `Fails ${failed.join(', ')}`
      : 'All pass'
  const keys = {
    ...{ Student: student.name, Id: student.id, Mark: mark ?? -1, Late: Number(late) },
    ...{ Attempt: attempt, Flags: warnings.length, Result: result },
  }
  return { row, mark: mark === undefined ? '–' : `${mark}/${outOf}`, result, keys }
}

const COLUMNS = ['Student', 'Id', 'Mark', 'Late', 'Attempt', 'Flags', 'Result']

const lines = computed(() => {
  const { column, direction } = order.value
  const wanted = search.value.trim().toLowerCase()
  return store.rows
    .map(lineOf)
    .filter(({ keys }) =>
      `${keys.Student} ${keys.Id} ${keys.Result}`.toLowerCase().includes(wanted),
    )
    .sort(
      ({ keys: { [column]: a } }, { keys: { [column]: b } }) =>
        direction * (typeof a === 'number' ? a - Number(b) : compareNames(a, String(b))),
    )
})

function sortBy(column: string): void {
  const direction = order.value.column === column ? -order.value.direction : 1
  order.value = { column, direction }
}

function sortOf(column: string): 'ascending' | 'descending' | undefined {
  if (order.value.column !== column) return undefined
  return order.value.direction > 0 ? 'ascending' : 'descending'
}

function moveTo(event: KeyboardEvent, side: 'nextElementSibling' | 'previousElementSibling'): void {
  const button = (event.currentTarget as HTMLElement)[side]?.querySelector('button')
  button?.focus()
  button?.click()
}
</script>

<template>
  <div class="panel students">
    <div class="panel-bar">
      <input
        v-model="search"
        class="field"
        type="search"
        placeholder="Find a name, id or check"
        aria-label="Find a student"
      />
    </div>
    <div class="panel-body">
      <table class="table" aria-label="Students">
        <thead>
          <tr>
            <th v-for="column in COLUMNS" :key="column" :aria-sort="sortOf(column)">
              <button @click="sortBy(column)">
                {{ column }}
                <component
                  :is="order.direction > 0 ? ArrowUp : ArrowDown"
                  :class="{ unused: !sortOf(column) }"
                  aria-hidden="true"
                />
              </button>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="({ row, mark, result, keys }, index) in lines"
            :key="row.grade.dir"
            :aria-current="row === store.chosen"
            @click="store.chosenDir = row.grade.dir"
            @keydown.down.prevent="moveTo($event, 'nextElementSibling')"
            @keydown.up.prevent="moveTo($event, 'previousElementSibling')"
          >
            <th scope="row">
              <button class="truncate" :tabindex="index === 0 || row === store.chosen ? 0 : -1">
                {{ keys.Student }}
              </button>
            </th>
            <td>
              <span class="truncate muted id">{{ keys.Id }}</span>
            </td>
            <td class="mark">
              {{ mark }}
              <span v-if="store.noteOf(row)?.mark !== undefined" class="muted">adjusted</span>
              <MessageSquare
                v-if="store.noteOf(row)?.comment"
                class="muted"
                role="img"
                aria-label="has a comment"
              />
            </td>
            <td>{{ row.grade.late ? 'Late' : '' }}</td>
            <td>{{ row.grade.attempt }}</td>
            <td :title="row.grade.warnings.join('\n')">
              <TriangleAlert v-if="keys.Flags" class="flag" role="img" aria-label="flagged" />
            </td>
            <td class="truncate result" :class="{ person: row.grade.error }">{{ result }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.students {
  flex: 1;
  height: auto;
}

input {
  width: 220px;
}

button {
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}

tbody button,
.id {
  display: block;
  max-width: 220px;
}

.table svg {
  width: 13px;
  height: 13px;
  vertical-align: -2px;
}

.unused {
  visibility: hidden;
}

tbody tr {
  cursor: pointer;
}

tbody tr:hover {
  background: var(--hover);
}

tbody tr[aria-current='true'] {
  background: var(--accent-soft);
}

.mark {
  font-variant-numeric: tabular-nums;
}

.mark svg {
  margin-left: 4px;
}

.flag {
  color: var(--warning);
}

.result {
  width: 100%;
  min-width: 120px;
  max-width: 0;
}

.table .person {
  color: var(--danger);
  font-weight: 500;
}
</style>
