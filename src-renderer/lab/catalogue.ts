import type { Lab } from '@sim/grader/contract'
import type { LabFolder } from '@sim/host/values'
import course from 'virtual:course'
import { shallowRef } from 'vue'
import { desktop } from '../platform/desktop'
import { notifyFailure } from '../platform/notices'
import { grading } from './grading'

export const courseLabs = shallowRef<Lab[]>(course)
export const teachersLabs = shallowRef<Lab[]>([])

/** Throws when the folder is no valid lab, naming the line. It replaces a lab with the same id. */
export async function addTeachersLab(folder: LabFolder): Promise<Lab> {
  const lab = await grading.client().call('readLab', folder.files)
  teachersLabs.value = [...teachersLabs.value.filter(({ id }) => id !== lab.id), lab]
  return lab
}

let loading: Promise<void> | undefined

/** Reads the teachers' labs, as they are now. */
export function loadCatalogue(): Promise<void> {
  return (loading = addRemembered())
}

export function catalogueLoaded(): Promise<void> {
  return loading ?? loadCatalogue()
}

async function addRemembered(): Promise<void> {
  for (const folder of await desktop.invoke('labs.list')) {
    await addTeachersLab(folder).catch(notifyFailure)
  }
}

export function findLab(id: string | undefined): Lab | undefined {
  return [...teachersLabs.value, ...courseLabs.value].find((lab) => lab.id === id)
}
