import type { GradeProgress, Lab, RunMoment } from '@sim/grader/contract'
import { ANSWERS_FILE } from '@sim/grader/format/answers'
import type { FileTexts } from '@sim/source/files'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import { useProject } from '../state/project'
import { findLab } from './catalogue'
import { grading } from './grading'
import { pagesOf, requiredSteps, visibleChecks } from './pages'
import {
  keepProgress,
  NO_PROGRESS,
  progressOf,
  resultOf,
  withEntries,
  type Progress,
} from './progress'

/** The lab that the open project answers, and the student's way through it. */
export const useLab = defineStore('lab', () => {
  const project = useProject()
  /** Found by pattern, so that a slip elsewhere in the file does not take the lab away. */
  const id = computed(
    () => /"lab"\s*:\s*"([^"]*)"/.exec(project.files['timeslice.json'] ?? '')?.[1],
  )
  const lab = computed<Lab | undefined>(() => findLab(id.value))
  const progress = computed(() => (id.value && progressOf(id.value)) || NO_PROGRESS)
  const pages = computed(() => (lab.value ? pagesOf(lab.value) : [undefined]))
  const stepIndex = computed(() => Math.min(progress.value.step, pages.value.length - 1))
  /** Undefined on the closing page. */
  const step = computed(() => pages.value[stepIndex.value])

  const checking = shallowRef<GradeProgress>()
  /** The runs in which checks failed, by check. */
  const counterexamples = shallowReactive(new Map<string, RunMoment>())
  /** The code that each result is about, if it was made since launch. */
  const checkedFiles = shallowReactive(new Map<string, FileTexts>())

  /**
   * A challenge's own. Elsewhere, those of this step and the earlier ones, and any made before,
   * which may since have broken.
   */
  const dueChecks = computed(() => {
    if (step.value?.challenge) return visibleChecks(step.value)
    return (lab.value ? requiredSteps(lab.value) : []).flatMap((each, index) =>
      visibleChecks(each).filter(
        ({ id }) => index <= stepIndex.value || resultOf(progress.value, id),
      ),
    )
  })

  const changedSinceCheck = computed(() =>
    dueChecks.value.some(({ id }) => {
      const [then, now] = [checkedFiles.get(id), project.files]
      const differs = (path: string): boolean => path !== ANSWERS_FILE && then?.[path] !== now[path]
      return !!then && Object.keys({ ...then, ...now }).some(differs)
    }),
  )

  function update(change: Partial<Progress>): void {
    if (id.value) keepProgress(id.value, { ...progress.value, ...change })
  }

  function openHint(): void {
    const opened = (index: number): number =>
      (progress.value.hints[index] ?? 0) + (index === stepIndex.value ? 1 : 0)
    update({ hints: pages.value.map((_, index) => opened(index)) })
  }

  async function check(): Promise<void> {
    if (!lab.value || checking.value) return
    const { files } = project
    const request = { lab: lab.value.files, files, checks: dueChecks.value.map((due) => due.id) }
    checking.value = { done: 0, total: 1, check: 'Building' }
    try {
      await project.save()
      const report = await grading.client().call('grade', request, (now) => (checking.value = now))
      const made = [...report.checks, ...report.challenges]
      counterexamples.clear()
      for (const result of made) {
        if (result.counterexample) counterexamples.set(result.id, result.counterexample)
      }
      const results = made.map(({ id, passed, message }) => ({ id, passed, message }))
      update({ results: withEntries(progress.value.results, results) })
      for (const { id } of made) checkedFiles.set(id, files)
    } finally {
      checking.value = undefined
    }
  }

  function cancel(): void {
    if (checking.value) grading.stop()
  }

  function forgetRuns(): void {
    cancel()
    counterexamples.clear()
    checkedFiles.clear()
  }

  watch(() => project.current, forgetRuns, { flush: 'sync' })

  return {
    id,
    lab,
    progress,
    pages,
    stepIndex,
    step,
    checking,
    counterexamples,
    checkedFiles,
    changedSinceCheck,
    dueChecks,
    update,
    openHint,
    check,
    cancel,
    forgetRuns,
  }
})
