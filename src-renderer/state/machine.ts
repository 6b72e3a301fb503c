import { isFollowable, speedSchema } from '@sim/emulator/running/speed'
import { isBuiltInPath, splitLines, type FileTexts } from '@sim/source/files'
import { isJsonPath } from '@sim/source/source-names'
import { createEventHook } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { emulator, useView } from '../platform/emulator'
import { notifyFailure } from '../platform/notices'
import { setting } from '../platform/settings'
import { useProblems } from './problems'
import { useProject } from './project'

function withLineFeeds(text: string): string {
  return text.includes('\r') ? splitLines(text).join('\n') : text
}

export const useMachine = defineStore('machine', () => {
  const project = useProject()
  const latest = useView('status')
  /** The last that was heard of a machine that is being unloaded. */
  const unloaded = shallowRef<typeof latest.value>()
  /** Changes every frame while the machine runs. Commands should read `state` instead. */
  const status = computed(() =>
    latest.value?.generation === unloaded.value?.generation ? undefined : latest.value,
  )
  const state = computed(() => status.value?.state)
  const generation = computed(() => status.value?.generation)
  const speed = setting('machine.speed', speedSchema, 'realTime')
  /** There is a machine, and it is still or slow enough for its line and values to be read. */
  const followable = computed(() => {
    const slow = isFollowable(speed.value)
    return state.value !== undefined && (state.value !== 'running' || slow)
  })
  /** Every text that the machine was built from. */
  const sources = shallowRef<FileTexts>({})
  /** Names the machine when it is external: not built from the project as it is, as with a snapshot. */
  const externalName = shallowRef<string>()

  /** The machine's files that the project lacks, or has with another text. */
  const differing = computed(() =>
    Object.keys(sources.value).filter(
      (path) => !isBuiltInPath(path) && sources.value[path] !== project.files[path],
    ),
  )
  /** The project's texts when an external machine was loaded, and any earlier ones that it may be built from. */
  const ownTexts = shallowRef<FileTexts[]>([])
  /**
   * An external machine's files that are not the user's, and are shown as read-only copies. Typing must not
   * add to them, or the file would change under the keys.
   */
  const foreign = computed(() =>
    externalName.value
      ? differing.value.filter(
          (path) => !ownTexts.value.some((texts) => texts[path] === sources.value[path]),
        )
      : [],
  )
  /** Unlike `state`, it is true as soon as a call that loads a machine has returned. */
  const isLoaded = computed(() => Object.keys(sources.value).length > 0)
  /** It was built from another of the lone programs in the project's folder. */
  const holdsAnother = computed(() => {
    const entry = project.sources?.entry
    return isLoaded.value && !!entry && !isJsonPath(entry) && !Object.hasOwn(sources.value, entry)
  })
  /** The code was edited after the machine was built from it, or other code is to be run. */
  const outdated = computed(
    () => !externalName.value && (differing.value.length > 0 || holdsAnother.value),
  )

  /** Until it settles, `sources` and `outdated` may be about the machine before this one. */
  let fetching: Promise<unknown> = Promise.resolve()

  async function fetchSources(): Promise<void> {
    const { current } = project
    const fetched = emulator.call('machineSources').then((texts) => {
      if (project.current !== current) return
      const entries = Object.entries(texts).map(([path, text]) => [path, withLineFeeds(text)])
      sources.value = Object.fromEntries(entries)
    })
    fetching = Promise.allSettled([fetched])
    await fetched
  }

  const buildFailed = createEventHook()
  const opened = createEventHook<string>()
  /** Until it settles, the machine that was kept for the project may still come. */
  let opening: Promise<unknown> = Promise.resolve()

  /** Gives a project that has just been opened the machine that it had, or else a new one. */
  async function open(): Promise<void> {
    const { current } = project
    await unload()
    if (current && current === project.current) await opened.trigger(current.id)
    if (!project.sources || project.isLabFolder || current !== project.current) return
    await emulator.call('buildIfEmpty', project.sources)
    await fetchSources()
  }

  /** False when there are errors; the machine then stays as it was. */
  async function build(): Promise<boolean> {
    await opening
    if (!project.sources) return false
    if (project.isLabFolder)
      throw new Error(
        'This is a lab’s own folder, open for editing. To run it, choose Open a Teacher’s Lab.',
      )
    const { loaded, diagnostics } = await emulator.call('build', project.sources)
    useProblems().all = diagnostics
    if (loaded) {
      await fetchSources()
      externalName.value = undefined
    } else {
      await buildFailed.trigger()
    }
    return loaded
  }

  /** Builds when there is no machine yet, or the code has changed. False if that fails. */
  async function ensureBuilt(): Promise<boolean> {
    await Promise.all([opening, fetching])
    return (isLoaded.value && !outdated.value) || build()
  }

  /** For stepping, which goes on with the old machine after an edit. */
  async function ensureLoaded(): Promise<boolean> {
    await Promise.all([opening, fetching])
    return (isLoaded.value && (!!externalName.value || !holdsAnother.value)) || build()
  }

  async function run(): Promise<void> {
    await Promise.all([opening, fetching])
    const over = !outdated.value && (state.value === 'halted' || state.value === 'faulted')
    if (!(await ensureBuilt())) return
    if (over) await emulator.call('powerCycle')
    await emulator.call('run')
  }

  /** Call after the emulator has loaded a machine from elsewhere, such as `Snapshot hang.tsnap`. */
  async function adopt(name: string, earlierTexts: Iterable<FileTexts> = []): Promise<void> {
    ownTexts.value = [project.files, ...earlierTexts]
    externalName.value = name
    await fetchSources()
    if (differing.value.length === 0) externalName.value = undefined
  }

  async function unload(): Promise<void> {
    unloaded.value = latest.value
    sources.value = {}
    externalName.value = undefined
    await emulator.call('unload')
  }

  /** Leaves an external machine, even when the user's own code does not build. */
  async function backToOwnCode(): Promise<void> {
    await unload()
    await build()
  }

  // At once, so that whoever loads a machine for the new project comes after.
  watch(
    () => project.current,
    () => (opening = open().catch(notifyFailure)),
    { flush: 'sync' },
  )
  watch(latest, (now) => now || (unloaded.value = undefined), { flush: 'sync' })
  // A new emulator process knows neither the speed nor the old machine.
  watch([speed, generation], () => emulator.call('setSpeed', speed.value), { immediate: true })
  watch(generation, async () => {
    await fetchSources()
    if (generation.value === undefined) externalName.value = undefined
  })

  return {
    status,
    state,
    generation,
    speed,
    followable,
    sources,
    externalName,
    differing,
    foreign,
    holdsAnother,
    outdated,
    build,
    onBuildFailed: buildFailed.on,
    /** Listeners may load a machine for the project, and are waited for. */
    onOpened: opened.on,
    ensureBuilt,
    ensureLoaded,
    run,
    adopt,
    unload,
    backToOwnCode,
  }
})
