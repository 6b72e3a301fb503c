import { LAB_FILE } from '@sim/grader/format/lab-folder'
import type { ProjectSources } from '@sim/project/program'
import { LAST_PROJECT, type OpenedProject } from '@sim/host/values'
import type { FileTexts } from '@sim/source/files'
import { createEventHook } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { desktop } from '../platform/desktop'
import { writeSetting } from '../platform/settings'
import { useLayout } from './layout'
import { notify } from '../platform/notices'
import { Buffers } from './buffers'

export const useProject = defineStore('project', () => {
  const current = shallowRef<OpenedProject>()
  const buffers = shallowRef<Buffers>()
  /** Triggered while the file is there under both names. */
  const renamed = createEventHook<{ from: string; to: string }>()
  /** Triggered with the source file through which the user has opened the project. */
  const openedThrough = createEventHook<string>()
  const leaveTasks: (() => unknown)[] = []

  /** The text as typed, saved or not. A new, plain object after every change. */
  const files = computed<FileTexts>(() => buffers.value?.texts ?? {})
  /** Another lone program of the same folder, to be built in place of the one that was opened. */
  const program = shallowRef<string>()
  /** A teacher has opened a lab's folder to edit it. It is checked as a lab, and not built. */
  const isLabFolder = computed(() => current.value?.entry === LAB_FILE)
  const sources = computed<ProjectSources | undefined>(() => {
    const chosen = program.value && Object.hasOwn(files.value, program.value) && program.value
    return current.value && { entry: chosen || current.value.entry, files: files.value }
  })

  /** Makes the project that the file in front belongs to, when timeslice.json does not build it. */
  const analyseAs = shallowRef<(files: FileTexts) => FileTexts>()
  /** What the editor's errors, hover and completion come from. */
  const analysed = computed(
    () =>
      sources.value && { ...sources.value, files: analyseAs.value?.(files.value) ?? files.value },
  )

  function opened(): { project: string; buffers: Buffers } {
    if (!current.value || !buffers.value) throw new Error('No project is open.')
    return { project: current.value.id, buffers: buffers.value }
  }

  /** Runs, and is waited for, while the old project is still the current one. */
  function beforeLeaving(task: () => unknown): void {
    leaveTasks.push(task)
  }

  /** Writes what is unsaved. Throws only if some text could be kept nowhere. */
  async function save(): Promise<void> {
    await buffers.value?.secure()
  }

  /** Saves the open project, then switches to the one that `opening` gives, if it gives one. */
  async function open(opening: () => Promise<OpenedProject | null> | OpenedProject): Promise<void> {
    await save()
    const project = await opening()
    if (!project) return
    if (project.id === current.value?.id) {
      buffers.value?.reload(project.files)
    } else {
      await leave()
      buffers.value = new Buffers(project)
      program.value = undefined
      current.value = project
      writeSetting(LAST_PROJECT, project.id)
      for (const { reason } of project.skipped) notify(reason, 'warning')
    }
    useLayout().showPanel('editor')
    if (project.focus) await openedThrough.trigger(project.focus)
  }

  async function leave(): Promise<void> {
    if (!current.value) return
    await save()
    await Promise.allSettled(leaveTasks.map(async (task) => await task()))
  }

  async function close(): Promise<void> {
    await leave()
    current.value = buffers.value = undefined
    writeSetting(LAST_PROJECT, undefined)
    useLayout().atHome = true
  }

  function edit(path: string, text: string): void {
    opened().buffers.edit(path, text)
  }

  async function createFile(path: string, text: string): Promise<void> {
    const { project, buffers } = opened()
    await desktop.invoke('file.create', { project, path, text })
    buffers.changedOnDisk(path, text)
  }

  async function renameFile(path: string, to: string): Promise<void> {
    const { project, buffers } = opened()
    await save()
    const text = buffers.texts[path]
    await desktop.invoke('file.rename', { project, path, to })
    buffers.changedOnDisk(to, text)
    void renamed.trigger({ from: path, to })
    buffers.forget(path)
  }

  async function deleteFile(path: string): Promise<void> {
    const { project, buffers } = opened()
    await save()
    await desktop.invoke('file.delete', { project, path })
    buffers.forget(path)
  }

  return {
    current,
    buffers,
    files,
    program,
    isLabFolder,
    sources,
    analyseAs,
    analysed,
    beforeLeaving,
    open,
    close,
    save,
    edit,
    createFile,
    renameFile,
    onOpenedThrough: openedThrough.on,
    onFileRenamed: renamed.on,
    deleteFile,
  }
})
