import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { z } from 'zod'
import { setting } from '../platform/settings'
import { fileOf, textOf } from '../state/documents'
import { useLayout } from '../state/layout'
import { useProject } from '../state/project'
import { firstDocuments } from './first-documents'
import { NavigationHistory, type Place } from './navigation'

export type { Place }

const groupSchema = z.object({ paths: z.array(z.string()), active: z.string().optional() })
const tabsSchema = groupSchema.extend({ second: groupSchema.optional() })

/** A row of tabs above an editor. A split editor has two. */
export type Group = z.infer<typeof groupSchema>

/** A request to one group's editor. Without a line, the cursor stays where it was in that file. */
export interface Wanted extends Partial<Place> {
  group: number
  focus: boolean
}

/** Without the tabs of documents that are gone. A machine's copy gives way to the user's file. */
function existing({ paths, active = '' }: Group): Group {
  const left = paths.filter((path) => textOf(path) !== undefined)
  return {
    paths: left,
    active: [active, fileOf(active)].find((path) => left.includes(path)) ?? left[0],
  }
}

function withoutEmpty(groups: Group[]): Group[] {
  const filled = groups.filter(({ paths }) => paths.length > 0)
  return filled.length > 0 ? filled : [{ paths: [] }]
}

export const useEditor = defineStore('editor', () => {
  const project = useProject()
  const stored = setting(
    () => `editor.tabs:${project.current?.id ?? ''}`,
    tabsSchema.optional(),
    undefined,
  )
  const groups = computed<Group[]>({
    get() {
      const first = stored.value ?? {
        paths: project.current ? firstDocuments(project.current) : [],
      }
      return withoutEmpty([first, stored.value?.second ?? { paths: [] }].map(existing))
    },
    set(value) {
      const [first, second] = withoutEmpty(value)
      stored.value = { ...first, second }
    },
  })
  const lastFocused = shallowRef(0)
  /** The index of the group that commands act on. */
  const focused = computed({
    get: () => Math.min(lastFocused.value, groups.value.length - 1),
    set: (index) => (lastFocused.value = index),
  })
  const active = computed(() => groups.value[focused.value].active)
  const wrapping = setting('editor.wrap', z.boolean(), true)
  const wanted = shallowRef<Wanted>()
  /** In the focused group's editor. `selected` counts characters. */
  const cursor = shallowRef({ line: 1, column: 1, selected: 0 })
  const closed = shallowRef<string[]>([])
  const lastClosed = computed(() => closed.value.findLast((path) => textOf(path) !== undefined))
  const history = new NavigationHistory((file) => textOf(file) !== undefined)

  /** Shows a document in the group that has it in front, or else in the focused one. */
  function show(request: Omit<Wanted, 'group'> & { file: string }, chosen?: number): void {
    const { file, focus } = request
    if (textOf(file) === undefined) return
    const showing = groups.value.findIndex((each) => each.active === file)
    const group = chosen ?? (active.value === file || showing < 0 ? focused.value : showing)
    const next = [...groups.value]
    const paths = next.at(group)?.paths ?? []
    next[group] = { paths: paths.includes(file) ? paths : [...paths, file], active: file }
    groups.value = next
    if (focus) {
      focused.value = group
      useLayout().showPanel('editor')
    }
    wanted.value = { ...request, group }
  }

  /** Uncovers a document and gives it the keyboard. */
  function open(file: string, group?: number): void {
    show({ file, focus: true }, group)
  }

  /** Shows a line. With `focus` the editor is uncovered and the cursor goes there too. */
  function reveal({ file, line, column, selected }: Place, focus = true): void {
    show({ file, line, column, selected, focus })
  }

  function close(paths: string[], group = focused.value): void {
    const old = groups.value[group]
    const left = old.paths.filter((path) => !paths.includes(path))
    const neighbour = left[Math.min(old.paths.indexOf(old.active ?? ''), left.length - 1)]
    const front = left.find((path) => path === old.active) ?? neighbour
    groups.value = groups.value.with(group, { paths: left, active: front })
    closed.value = [...closed.value.filter((path) => !paths.includes(path)), ...paths]
    wanted.value = { group: focused.value, focus: true }
  }

  function reopen(): void {
    const path = lastClosed.value
    closed.value = closed.value.filter((other) => other !== path)
    if (path) open(path)
  }

  /** Shows a document in the other group, which is made if there is none. */
  function split(file: string, from = focused.value): void {
    const { line, column } = cursor.value
    show({ file, focus: true, ...(file === active.value && { line, column }) }, 1 - from)
  }

  function join(): void {
    const paths = [...new Set(groups.value.flatMap((group) => group.paths))]
    groups.value = [{ paths, active: active.value }]
    wanted.value = { group: 0, focus: true }
  }

  function setTabs(paths: string[]): void {
    stored.value = { paths }
  }

  function cycle(by: number): void {
    const { paths } = groups.value[focused.value]
    const index = paths.indexOf(active.value ?? '') + by + paths.length
    if (active.value) open(paths[index % paths.length], focused.value)
  }

  function travel(direction: 'back' | 'forward'): void {
    const place = history.go(direction)
    if (place) reveal(place)
  }

  project.onFileRenamed(({ from, to }) => {
    const renamed = (path: string): string => (path === from ? to : path)
    groups.value = groups.value.map(({ paths, active }) => ({
      paths: paths.map(renamed),
      active: active && renamed(active),
    }))
  })
  watch(
    () => project.current,
    () => {
      closed.value = []
      focused.value = 0
      history.clear()
    },
    { flush: 'sync' },
  )

  return {
    groups,
    focused,
    active,
    wrapping,
    wanted,
    cursor,
    lastClosed,
    history,
    open,
    reveal,
    close,
    reopen,
    split,
    join,
    setTabs,
    cycle,
    travel,
  }
})
