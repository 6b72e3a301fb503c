<script setup lang="ts">
import type { Row } from '@sim/classroom/grading/class-grader'
import { allChecks, markOf } from '@sim/classroom/grading/grade'
import { counted } from '@sim/source/format'
import { CircleCheck, CircleX } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import MarkdownText from '../ui/MarkdownText.vue'
import { openFailingRun, openStudentsCopy } from './actions'
import { useClass } from './store'

const { row } = defineProps<{ row: Row }>()
const store = useClass()
const grade = computed(() => row.grade)
const note = computed(() => store.noteOf(row))
const earned = computed(() => markOf(row.grade))
const typedMark = ref(String(note.value?.mark ?? ''))
const isMark = computed(() => /^\s*(\d{1,6}([.,]\d{0,2})?)?\s*$/.test(typedMark.value))

const facts = computed(() => {
  const { student, late, attempt, submittedAt } = row.grade
  const id = student.id !== student.name && student.id
  return [id, late && 'late', attempt > 1 && `attempt ${attempt}`, submittedAt?.replace('T', ' ')]
    .filter(Boolean)
    .join(' · ')
})

/** Text that is no mark leaves the checks' own, and never an earlier keystroke's. */
function setMark(): void {
  const text = isMark.value ? typedMark.value.trim().replace(',', '.') : ''
  const mark = text === '' ? undefined : Number(text)
  store.changeNote(row, { mark, scoreThen: earned.value.mark })
}

function setComment({ target }: Event): void {
  store.changeNote(row, { comment: (target as HTMLTextAreaElement).value })
}
</script>

<template>
  <div class="student">
    <div>
      <h2>{{ grade.student.name }}</h2>
      <p class="muted">{{ facts }}</p>
    </div>
    <p v-if="grade.error" class="note danger">{{ grade.error }}</p>
    <p v-for="warning in grade.warnings" :key="warning" class="note">{{ warning }}</p>

    <label class="mark">
      Adjusted mark
      <input
        v-model="typedMark"
        class="field"
        inputmode="decimal"
        :placeholder="String(earned.mark ?? '')"
        :aria-invalid="!isMark"
        @input="setMark"
      />
      <span class="muted">of {{ earned.outOf }}</span>
    </label>
    <p v-if="!isMark" class="note danger" role="alert">Type a number, such as 7.5.</p>
    <p v-else-if="(note?.mark ?? 0) > earned.outOf" class="note">That is above full marks.</p>
    <p v-else-if="note?.mark !== undefined && note.scoreThen !== earned.mark" class="note">
      When you set this, the checks gave {{ note.scoreThen ?? 'no mark' }}. They now give
      {{ earned.mark ?? 'no mark' }}.
    </p>
    <textarea
      class="field"
      rows="2"
      aria-label="Comment"
      placeholder="A comment for the student"
      :value="note?.comment"
      @input="setComment"
    />

    <template v-if="!grade.error">
      <h3 class="section-title">Checks</h3>
      <div v-for="check in allChecks(grade)" :key="check.id" class="check" :data-check="check.id">
        <CircleCheck v-if="check.passed" class="passed" role="img" aria-label="passed" />
        <CircleX v-else class="failed" role="img" aria-label="failed" />
        <span>{{ check.title }} <span v-if="check.hidden" class="muted">(hidden)</span></span>
        <span class="muted number">{{ check.score }}/{{ check.maxScore }}</span>
        <div v-if="!check.passed" class="failure">
          <MarkdownText class="muted" :text="check.message" code-only />
          <button v-if="check.cycle !== undefined" class="link" @click="openFailingRun(row, check)">
            Open the failing run
          </button>
        </div>
      </div>
    </template>

    <template v-if="grade.written.length && grade.graded.length">
      <h3 class="section-title">Written answers</h3>
      <div v-for="{ id, ask, points, answer } in grade.written" :key="id">
        <MarkdownText class="muted" :text="points ? `${ask} (${counted(points, 'point')})` : ask" />
        <blockquote>{{ answer || 'No answer.' }}</blockquote>
      </div>
    </template>

    <details>
      <summary>
        {{ counted(grade.graded.length, 'file') }} graded, {{ grade.ignored.length }} ignored
      </summary>
      <p v-for="{ file, reason } in grade.ignored" :key="file">{{ file }}: {{ reason }}.</p>
      <p v-for="file in grade.graded" :key="file" class="muted">{{ file }}</p>
    </details>
    <button v-if="grade.graded.length" class="link" @click="openStudentsCopy(row)">
      Open a copy of the code
    </button>
  </div>
</template>

<style scoped>
.student {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 10px 14px 16px;
  overflow-wrap: anywhere;
}

h2 {
  font-size: 15px;
  font-weight: 600;
}

h3 {
  margin-top: 4px;
}

.note {
  padding: 5px 8px;
  border-radius: var(--radius);
  background: var(--warning-soft);
}

.danger {
  background: var(--danger-soft);
}

.mark {
  display: flex;
  align-items: center;
  gap: 8px;
}

.mark input {
  width: 64px;
}

textarea.field {
  height: auto;
  padding-block: 4px;
  resize: vertical;
}

.check {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: 2px 6px;
}

.check svg {
  margin-top: 2px;
}

.passed {
  color: var(--good);
}

.failed {
  color: var(--danger);
}

.failure {
  display: grid;
  grid-column: 2 / -1;
  justify-items: start;
  font-size: var(--text-small);
}

blockquote {
  margin: 4px 0 0;
  padding-left: 10px;
  border-left: 2px solid var(--border-strong);
  white-space: pre-wrap;
}

summary {
  cursor: pointer;
}

details p {
  font-size: var(--text-small);
}
</style>
