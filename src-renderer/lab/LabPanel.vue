<script setup lang="ts">
import { ChevronLeft, ChevronRight, Ellipsis } from 'lucide-vue-next'
import { computed, useTemplateRef, watch } from 'vue'
import CommandButton from '../ui/CommandButton.vue'
import { findCommand } from '../platform/run-command'
import EmptyState from '../ui/EmptyState.vue'
import IconButton from '../ui/IconButton.vue'
import MenuButton from '../ui/MenuButton.vue'
import { courseLabs } from './catalogue'
import LabClosing from './LabClosing.vue'
import LabStep from './LabStep.vue'
import StepTrack from './StepTrack.vue'
import { useLab } from './store'

const store = useLab()
const body = useTemplateRef<HTMLElement>('body')
const step = computed(() => store.lab?.steps.at(store.stepIndex))
const more = computed(() => ['lab.export', 'lab.reset'].flatMap((id) => findCommand(id) ?? []))

watch(
  () => store.checking === undefined,
  (finished) => {
    if (!finished) return
    const find = (selector: string): Element | null | undefined =>
      body.value?.querySelector(selector)
    const news =
      find('[data-state=failed]') ?? find('[data-testid=lab-score]') ?? find('[data-checks]')
    news?.scrollIntoView({ block: 'nearest' })
  },
  { flush: 'post' },
)
</script>

<template>
  <div v-if="store.lab" class="panel">
    <div class="heading">
      <div class="title">
        <h2 class="spacer">Lab {{ store.lab.order }}: {{ store.lab.title }}</h2>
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
            <span class="section-title"
              >Step {{ store.stepIndex + 1 }} of {{ store.lab.steps.length }}</span
            >
            {{ step.title }}
          </h3>
          <LabStep :step />
        </template>
        <LabClosing v-else :lab="store.lab" />
      </div>
    </div>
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
      <button v-if="step" class="button" @click="store.update({ step: store.stepIndex + 1 })">
        {{ store.stepIndex + 1 < store.lab.steps.length ? 'Next step' : 'Finish' }}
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
