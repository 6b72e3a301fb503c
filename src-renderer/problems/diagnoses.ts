import { DIAGNOSIS_KINDS, type DiagnosisKind } from '@sim/project/kernel-declaration'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useView } from '../platform/emulator'
import { setting } from '../platform/settings'
import { z } from 'zod'

/** What has gone wrong in the run so far, without the kinds that the user has switched off. */
export const useDiagnoses = defineStore('diagnoses', () => {
  const found = useView('diagnoses')
  const off = setting<DiagnosisKind[]>('diagnoses.off', z.array(z.enum(DIAGNOSIS_KINDS)), [])
  const shown = computed(() => found.value?.filter(({ kind }) => !off.value.includes(kind)) ?? [])

  function switchOff(kind: DiagnosisKind): void {
    off.value = [...off.value, kind]
  }

  return { shown, off, switchOff }
})
