import type { SourceLocation } from '@sim/source/diagnostic'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { z } from 'zod'
import { setting } from '../platform/settings'
import { useProject } from '../state/project'
import { useLayout } from '../state/layout'
import { firstDocuments } from './first-documents'
import { textOf } from '../state/documents'

export type Place = Pick<SourceLocation, 'file' | 'line'> & { column?: number }

const tabsSchema = z.object({ paths: z.array(z.string()), active: z.string().optional() })

export const useEditor = defineStore('editor', () => {
  const project = useProject()
  const stored = setting(
    () => `editor.tabs:${project.current?.id ?? ''}`,
    tabsSchema.optional(),
    undefined,
  )
  const state = computed<z.infer<typeof tabsSchema>>(
    () => stored.value ?? { paths: project.current ? firstDocuments(project.current) : [] },
  )
  const tabs = computed(() => state.value.paths.filter((path) => textOf(path) !== undefined))
  const active = computed<string | undefined>(
    () => tabs.value.find((path) => path === state.value.active) ?? tabs.value[0],
  )
  const wrapping = setting('editor.wrap', z.boolean(), true)
  /** The last request to show a place. The code editor answers it. */
  const wanted = shallowRef<Place & { focus: boolean }>()

  /** Makes a document the active tab, without uncovering the editor. */
  function choose(path: string): void {
    const { paths } = state.value
    stored.value = { paths: paths.includes(path) ? paths : [...paths, path], active: path }
  }

  function open(path: string): void {
    choose(path)
    useLayout().showPanel('editor')
  }

  /** Shows a line. With `focus` the editor is uncovered and the cursor goes there too. */
  function reveal(place: Place, focus = true): void {
    if (textOf(place.file) === undefined) return
    if (focus) open(place.file)
    else choose(place.file)
    wanted.value = { ...place, focus }
  }

  function close(path: string): void {
    const paths = tabs.value.filter((other) => other !== path)
    const neighbour = paths[Math.min(tabs.value.indexOf(path), paths.length - 1)]
    stored.value = { paths, active: path === active.value ? neighbour : active.value }
  }

  function setTabs(paths: string[]): void {
    stored.value = { paths }
  }

  function cycle(by: number): void {
    const count = tabs.value.length
    if (active.value) open(tabs.value[(tabs.value.indexOf(active.value) + by + count) % count])
  }

  return { tabs, active, wrapping, wanted, open, reveal, close, setTabs, cycle }
})
