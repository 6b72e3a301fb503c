import type { SnapshotFile, StoredSnapshot } from '@sim/host/values'
import { grouped } from '@sim/source/format'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useBreakpoints } from '../debugger/breakpoints'
import { useLayout } from '../state/layout'
import { useMachine } from '../state/machine'
import { desktop } from '../platform/desktop'
import { emulator } from '../platform/emulator'
import { useProject } from '../state/project'
import { notify } from '../platform/notices'
import { ask, confirm } from '../platform/questions'

/** Where snapshots are kept while no project is open. */
export const NO_PROJECT = 'no-project'
const MAX_NAME_LENGTH = 100

export const useSnapshots = defineStore('snapshots', () => {
  const machine = useMachine()
  const project = useProject()
  const owner = computed(() => project.current?.id ?? NO_PROJECT)
  /** This project's, newest first. */
  const named = shallowRef<StoredSnapshot[]>([])
  const dialog = ref<'list' | 'compare'>()

  async function refresh(): Promise<void> {
    const asked = owner.value
    const list = await desktop.invoke('snapshot.list', { project: asked })
    if (asked === owner.value) named.value = list
  }
  watch(owner, refresh, { immediate: true })

  /** Only the emulator's machine changes: the user's files are never touched. */
  async function load({ name, bytes }: SnapshotFile): Promise<void> {
    const loaded = await emulator.call('loadSnapshot', { name, bytes })
    if (!loaded) return
    await machine.adopt(`Snapshot ${name}`)
    useBreakpoints().adopt(loaded.breakpoints)
    dialog.value = undefined
    useLayout().atHome = false
    notify(`Loaded ${name} at cycle ${grouped(loaded.cycles)}.`, 'good')
  }

  async function loadFile(): Promise<void> {
    const file = await desktop.invoke('snapshot.openDialog')
    if (file) await load(file)
  }

  async function saveFile(): Promise<void> {
    const { bytes, cycles } = await emulator.call('saveSnapshot')
    const name = `${machine.status?.name.slice(0, MAX_NAME_LENGTH)} at cycle ${cycles}`
    const path = await desktop.invoke('snapshot.saveAs', { name, bytes })
    if (path) notify(`Saved cycle ${grouped(cycles)} to ${path}.`, 'good')
  }

  /** The machine is captured first, so a running one is kept as it was when the user asked. */
  async function keep(): Promise<void> {
    const { bytes, cycles } = await emulator.call('saveSnapshot')
    const answer = await ask({
      title: 'Keep a snapshot',
      accept: 'Keep',
      field: { label: 'Name', initial: `Cycle ${grouped(cycles)}`, problem: nameProblem },
    })
    const name = answer?.trim()
    if (!name) return
    await desktop.invoke('snapshot.keep', { project: owner.value, slot: { named: name }, bytes })
    await refresh()
    notify(`Kept cycle ${grouped(cycles)} as “${name}”.`, 'good')
  }

  function nameProblem(text: string): string | undefined {
    const name = text.trim().toLowerCase()
    if (name === '') return 'Give it a name.'
    if (name.length > MAX_NAME_LENGTH) return `A name has at most ${MAX_NAME_LENGTH} characters.`
    const taken = named.value.some((other) => other.name.toLowerCase() === name)
    return taken ? 'This project already has a snapshot of that name.' : undefined
  }

  async function read(name: string): Promise<SnapshotFile> {
    const slot = { named: name }
    const file = await desktop.invoke('snapshot.read', { project: owner.value, slot })
    if (file) return { name, bytes: file.bytes }
    await refresh()
    throw new Error(`The snapshot “${name}” is no longer there.`)
  }

  async function loadNamed(name: string): Promise<void> {
    await load(await read(name))
  }

  async function exportNamed(name: string): Promise<void> {
    const path = await desktop.invoke('snapshot.saveAs', await read(name))
    if (path) notify(`Saved “${name}” to ${path}.`, 'good')
  }

  async function remove(name: string): Promise<void> {
    const message = 'This cannot be undone.'
    if (!(await confirm({ title: `Delete “${name}”?`, message, accept: 'Delete' }))) return
    await desktop.invoke('snapshot.remove', { project: owner.value, slot: { named: name } })
    await refresh()
  }

  return {
    owner,
    named,
    dialog,
    load,
    loadFile,
    saveFile,
    keep,
    read,
    loadNamed,
    exportNamed,
    remove,
  }
})
