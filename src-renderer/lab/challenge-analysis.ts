import type { Lab } from '@sim/grader/contract'
import type { RunSettings } from '@sim/grader/format/run-schema'
import { projectForRun } from '@sim/grader/running/run-project'
import { computed, watch } from 'vue'
import { useEditor } from '../editor/store'
import { useProject } from '../state/project'
import { useLab } from './store'

/** Only its runs build a challenge's file. While it is in front, the editor analyses one of those. */
export function analyseChallenges(): void {
  const [store, editor, project] = [useLab(), useEditor(), useProject()]
  const run = computed(() => store.lab && challengeRunOf(store.lab, editor.active ?? ''))
  watch(
    [() => store.lab, run],
    ([lab, settings]) => {
      // New values for constants would move the columns of their lines.
      project.analyseAs =
        lab && settings && ((files) => projectForRun(lab, { ...settings, constants: {} }, files))
    },
    { immediate: true },
  )
}

function challengeRunOf({ steps, runs }: Lab, file: string): RunSettings | undefined {
  const owners = steps.filter(({ files }) => files.includes(file))
  if (owners.length === 0 || owners.some(({ challenge }) => !challenge)) return undefined
  return runs.find(
    ({ project, kernel = [], programs = [] }) =>
      !project && [...kernel, ...programs.flatMap(({ sources }) => sources)].includes(file),
  )
}
