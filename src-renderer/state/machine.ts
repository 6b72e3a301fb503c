import { isFollowable, speedSchema } from '@sim/emulator/running/speed'
import { isBuiltInPath, splitLines, type FileTexts } from '@sim/source/files'
import { createEventHook } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { emulator, useView } from '../platform/emulator'
import { setting } from '../platform/settings'
import { useProblems } from './problems'
import { useProject } from './project'
import { useLayout } from './layout'

function withLineFeeds(text: string): string {
  return text.includes('\r') ? splitLines(text).join('\n') : text
}

export const useMachine = defineStore('machine', () => {
  const project = useProject()
  /** Changes every frame while the machine runs. Commands should read `state` instead. */
  const status = useView('status')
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
  /** Names the machine when it was not built from the project as it is, as with a snapshot. */
  const visitor = shallowRef<string>()

  /** The machine's files that the project lacks, or has with another text. */
  const differing = computed(() =>
    Object.keys(sources.value).filter(
      (path) => !isBuiltInPath(path) && sources.value[path] !== project.files[path],
    ),
  )
  /** The project's texts when the visitor was loaded, and any earlier ones that it may be built from. */
  const ownTexts = shallowRef<FileTexts[]>([])
  /**
   * The visitor's files that are not the user's, and are shown as read-only copies. Typing must not
   * add to them, or the file would change under the keys.
   */
  const foreign = computed(() =>
    visitor.value
      ? differing.value.filter(
          (path) => !ownTexts.value.some((texts) => texts[path] === sources.value[path]),
        )
      : [],
  )
  /** The code was edited after the machine was built from it. */
  const outdated = computed(() => !visitor.value && differing.value.length > 0)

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

  /** False when there are errors; the machine then stays as it was. */
  async function build(): Promise<boolean> {
    if (!project.sources) return false
    const { loaded, diagnostics } = await emulator.call('build', project.sources)
    useProblems().all = diagnostics
    if (loaded) {
      await fetchSources()
      visitor.value = undefined
    } else {
      await buildFailed.trigger()
    }
    return loaded
  }

  /** Builds when there is no machine yet, or the code has changed. False if that fails. */
  async function ensureBuilt(): Promise<boolean> {
    await fetching
    return (state.value !== undefined && !outdated.value) || build()
  }

  async function run(): Promise<void> {
    await fetching
    const over = !outdated.value && (state.value === 'halted' || state.value === 'faulted')
    if (!(await ensureBuilt())) return
    if (over) await emulator.call('powerCycle')
    await emulator.call('run')
  }

  /** Call after the emulator has loaded a machine from elsewhere, such as `Snapshot hang.tsnap`. */
  async function adopt(name: string, earlierTexts?: FileTexts): Promise<void> {
    ownTexts.value = [project.files, earlierTexts ?? {}]
    visitor.value = name
    await fetchSources()
    if (differing.value.length === 0) visitor.value = undefined
    useLayout().atHome = false
  }

  async function unload(): Promise<void> {
    sources.value = {}
    visitor.value = undefined
    await emulator.call('unload')
  }

  /** Leaves a visitor, even when the user's own code does not build. */
  async function dismissVisitor(): Promise<void> {
    await unload()
    await build()
  }

  // A new emulator process knows neither the speed nor the old machine.
  watch([speed, generation], () => emulator.call('setSpeed', speed.value), { immediate: true })
  watch(generation, async () => {
    await fetchSources()
    if (generation.value === undefined) visitor.value = undefined
  })

  return {
    status,
    state,
    generation,
    speed,
    followable,
    sources,
    visitor,
    differing,
    foreign,
    outdated,
    build,
    onBuildFailed: buildFailed.on,
    ensureBuilt,
    run,
    adopt,
    unload,
    dismissVisitor,
  }
})
