<script setup lang="ts">
import { counted } from '@sim/source/format'
import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp, Ellipsis } from 'lucide-vue-next'
import { computed, ref, useTemplateRef, watch } from 'vue'
import CommandButton from '../ui/CommandButton.vue'
import { findCommand } from '../platform/run-command'
import EmptyState from '../ui/EmptyState.vue'
import IconButton from '../ui/IconButton.vue'
import MenuButton from '../ui/MenuButton.vue'
import { courseLabs } from './catalogue'
import CheckList from './CheckList.vue'
import LabClosing from './LabClosing.vue'
import LabStep from './LabStep.vue'
import { titleOf, visibleChecks } from './pages'
import { resultOf } from './progress'
import StepTrack from './StepTrack.vue'
import { useLab } from './store'

const store = useLab()
const body = useTemplateRef<HTMLElement>('body')
const step = computed(() => store.step)
const stepCount = computed(() => store.pages.indexOf(undefined))
const more = computed(() => ['lab.export', 'lab.reset'].flatMap((id) => findCommand(id) ?? []))

const nextLabel = computed(() => {
  if (store.stepIndex + 1 === store.pages.length) return undefined
  const next = store.pages[store.stepIndex + 1]
  return !next ? 'Finish' : next.challenge ? 'Challenge' : 'Next step'
})

const hasFailed = ({ id }: { id: string }): boolean =>
  resultOf(store.progress, id)?.passed === false
/** A step's own, then the other due ones that fail. A page with none of its own shows all that are due. */
const checks = computed(() => {
  const own = visibleChecks(step.value)
  if (own.length === 0) return store.dueChecks
  return [...own, ...store.dueChecks.filter((check) => hasFailed(check) && !own.includes(check))]
})
const failures = computed(() => checks.value.filter(hasFailed).length)
const failuresShown = ref(true)
/** Counts the checks made, so that each one's list starts afresh, at its top. */
const checksMade = ref(0)

watch(
  () => store.checking === undefined,
  (finished) => {
    if (!finished) return
    failuresShown.value = true
    checksMade.value++
    const find = (selector: string): Element | null | undefined =>
      body.value?.querySelector(selector)
    const news = find('[data-testid=lab-score]') ?? find('[data-checks]')
    news?.scrollIntoView({ block: 'nearest' })
  },
  { flush: 'post' },
)
</script>

<template>
  <div v-if="store.lab" class="panel">
    <div class="heading">
      <div class="title">
        <h2 class="spacer">{{ titleOf(store.lab, (order) => `Lab ${order}:`) }}</h2>
        <MenuButton :items="more"
          ><IconButton :icon="Ellipsis" label="More for this lab"
        /></MenuButton>
      </div>
      <StepTrack :lab="store.lab" />
    </div>
    <div
      ref="body"
      :key="`${store.id}:${store.stepIndex}`"
      class="panel-body"
      tabindex="0"
      role="group"
      aria-label="Lab text"
    >
      <div class="reading">
        <p v-if="store.stepIndex === 0" class="muted">
          <strong>Goal:</strong> {{ store.lab.goal }} About {{ store.lab.minutes }} minutes.
        </p>
        <template v-if="step">
          <h3 class="step-title">
            <span v-if="step.challenge" class="section-title">Challenge · outside your score</span>
            <span v-else class="section-title"
              >Step {{ store.stepIndex + 1 }} of {{ stepCount }}</span
            >
            {{ step.title }}
          </h3>
          <LabStep :step />
        </template>
        <LabClosing v-else :lab="store.lab" />
        <section v-if="checks.length > 0 && failures === 0" aria-label="Checks" data-checks>
          <h3 class="section-title">Checks</h3>
          <CheckList :checks />
        </section>
      </div>
    </div>
    <!-- Failures stay in sight, below the text and whatever its length. -->
    <section v-if="failures > 0" class="failures" aria-label="Checks">
      <button
        class="summary"
        :aria-expanded="failuresShown"
        @click="failuresShown = !failuresShown"
      >
        <span class="section-title spacer"
          >{{ failures }} of {{ counted(checks.length, 'check') }} failed</span
        >
        <component :is="failuresShown ? ChevronDown : ChevronUp" aria-hidden="true" />
      </button>
      <div
        v-if="failuresShown"
        :key="checksMade"
        class="list"
        tabindex="0"
        role="group"
        aria-label="Results"
      >
        <CheckList :checks />
      </div>
    </section>
    <p v-if="store.changedSinceCheck" class="changed-code" role="status">
      You have changed the code since this check.
    </p>
    <div v-if="store.checking" class="footer">
      <div class="spacer progress">
        <div class="truncate muted">{{ store.checking.check }}</div>
        <progress :value="store.checking.done" :max="store.checking.total" aria-label="Checking" />
      </div>
      <CommandButton command="lab.cancel" label="Cancel" />
    </div>
    <div v-else class="footer">
      <CommandButton command="lab.previous" :icon="ChevronLeft" />
      <CommandButton v-if="store.dueChecks.length" command="lab.check" label="Check" primary />
      <span class="spacer" />
      <button v-if="nextLabel" class="button" @click="store.update({ step: store.stepIndex + 1 })">
        {{ nextLabel }}
        <ChevronRight aria-hidden="true" />
      </button>
    </div>
  </div>
  <EmptyState v-else-if="courseLabs.length" title="This lab is not installed">
    The project answers a lab named “{{ store.id }}”. Open the lab folder that your teacher gave
    you.
    <template #action><CommandButton command="lab.openFolder" label="Open lab folder…" /></template>
  </EmptyState>
</template>

<style scoped>
.heading {
  padding: 6px 12px 9px;
  border-bottom: 1px solid var(--border);
}

.title {
  display: flex;
  align-items: center;
  margin: 0 -8px 4px 0;
}

h2 {
  font-size: var(--text-size);
  font-weight: 600;
}

.reading {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  max-width: 78ch;
  margin: 0 auto;
  padding: 12px 14px 16px;
}

.step-title {
  display: grid;
  margin-bottom: -4px;
  font-size: 15px;
  font-weight: 600;
}

.failures {
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 50%;
  border-top: 1px solid var(--border-strong);
}

.summary {
  display: flex;
  flex: none;
  align-items: center;
  padding: 5px 14px;
  border: 0;
  background: none;
  color: var(--text-muted);
  text-align: left;
  cursor: pointer;
}

.list {
  padding: 0 14px 6px;
  overflow-y: auto;
}

.changed-code {
  flex: none;
  padding: 3px 14px;
  background: var(--warning-soft);
  color: var(--warning);
  font-size: var(--text-small);
}

.footer {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 42px;
  padding: 0 10px 0 8px;
  border-top: 1px solid var(--border);
}

.progress {
  min-width: 0;
  font-size: 11px;
}

progress {
  display: block;
  width: 100%;
  height: 10px;
}
</style>
