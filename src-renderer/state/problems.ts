import type { Diagnostic } from '@sim/source/diagnostic'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { analysis } from '../platform/analysis'
import { useProject } from './project'

export const useProblems = defineStore('problems', () => {
  const project = useProject()
  const all = shallowRef<Diagnostic[]>([])
  const errors = computed(() => all.value.filter(({ severity }) => severity === 'error'))
  const brokenFiles = computed(() => new Set(errors.value.map(({ file }) => file)))
  let checking = false

  /** One check at a time; if the text changed meanwhile, its answer is dropped and it starts again. */
  async function check(): Promise<void> {
    if (checking) return
    checking = true
    try {
      for (;;) {
        const sources = project.analysed
        const question = project.isLabFolder ? 'diagnoseLab' : 'diagnose'
        const found = sources ? await analysis().call(question, sources) : []
        if (sources === project.analysed) return void (all.value = found)
      }
    } finally {
      checking = false
    }
  }

  return { all, errors, brokenFiles, check }
})
