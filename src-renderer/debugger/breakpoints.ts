/**
 * The user's breakpoints, kept with the project. Their `file` is an editor document and their `line`
 * is in its present text, which may have been edited since the machine was built.
 */
import { breakpointsSchema, MAX_BREAKPOINTS, type Breakpoint } from '@sim/debugger/stop-points'
import type { SourceLine } from '@sim/source/diagnostic'
import { splitLines } from '@sim/source/files'
import { hex } from '@sim/source/format'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { documentOf, fileOf, labelOf, languageOf, textOf } from '../state/documents'
import { followLine } from '../state/follow-line'
import { asBuilt } from '../state/source-lines'
import { useMachine } from '../state/machine'
import { emulator } from '../platform/emulator'
import { setting } from '../platform/settings'
import { useProject } from '../state/project'
import { useDebugger } from './store'

/** An address is physical. */
export type BreakpointPlace = SourceLine | { address: number }

export function keyOf(place: BreakpointPlace): string {
  return 'address' in place ? `@${place.address}` : `${place.line}:${place.file}`
}

/** `kernel.c:12` */
export function titleOf(place: BreakpointPlace): string {
  return 'address' in place ? hex(place.address) : `${labelOf(place.file)}:${place.line}`
}

export function holdsCode(path: string | undefined): path is string {
  return path !== undefined && ['c', 'uasm'].includes(languageOf(path))
}

function oneAtEachPlace(points: Breakpoint[]): Breakpoint[] {
  const byPlace = new Map(points.map((point) => [keyOf(point), point]))
  return [...byPlace.values()].slice(-MAX_BREAKPOINTS)
}

/** Undefined on a line that the machine does not have. */
function forMachine(point: Breakpoint): Breakpoint | undefined {
  if ('address' in point) return point
  const place = asBuilt(point)
  return place && { ...point, ...place }
}

export const useBreakpoints = defineStore('breakpoints', () => {
  const project = useProject()
  const machine = useMachine()
  const stored = setting(() => `breakpoints:${project.current?.id ?? ''}`, breakpointsSchema, [])
  /** Without those in documents that are not there now, such as an earlier snapshot's. */
  const all = computed(() =>
    stored.value.filter((point) => 'address' in point || textOf(point.file) !== undefined),
  )
  /** The place whose condition and process the user is editing. */
  const editing = shallowRef<BreakpointPlace>()

  function at(place: BreakpointPlace): Breakpoint | undefined {
    return all.value.find((point) => keyOf(point) === keyOf(place))
  }

  /** Adds breakpoints, in place of any at the same places. */
  function put(...points: Breakpoint[]): void {
    stored.value = oneAtEachPlace([...stored.value, ...points])
  }

  function remove(place: BreakpointPlace): void {
    stored.value = stored.value.filter((point) => keyOf(point) !== keyOf(place))
  }

  function toggle(place: BreakpointPlace): void {
    if (at(place)) remove(place)
    else put({ ...place, enabled: true })
  }

  function clear(): void {
    stored.value = []
  }

  /** Takes on those of a snapshot that was just loaded, and drops an earlier snapshot's. */
  function adopt(points: Breakpoint[]): void {
    stored.value = stored.value.filter(
      (point) => 'address' in point || fileOf(point.file) === point.file,
    )
    put(
      ...points.map((point) =>
        'file' in point ? { ...point, file: documentOf(point.file) } : point,
      ),
    )
  }

  /** Why it will not stop the machine as it stands, or where it will instead. */
  function noteOn(point: Breakpoint): { text: string; isProblem: boolean } | undefined {
    if (!machine.state) return undefined
    const built = forMachine(point)
    if (!built) return { text: 'It takes effect at the next build.', isProblem: true }
    const { binding } =
      useDebugger().status?.breakpoints.find((sent) => keyOf(sent) === keyOf(built)) ?? {}
    if (binding?.problem) return { text: binding.problem, isProblem: true }
    if ('address' in built || 'address' in point || !binding?.line || binding.line === built.line)
      return undefined
    return { text: `It stops at line ${point.line + binding.line - built.line}.`, isProblem: false }
  }

  // At once, so that the emulator has them before a Run that follows a build.
  watch(
    () =>
      JSON.stringify([machine.generation, all.value.flatMap((point) => forMachine(point) ?? [])]),
    (json) => emulator.call('setBreakpoints', (JSON.parse(json) as [unknown, Breakpoint[]])[1]),
    { immediate: true, flush: 'sync' },
  )

  watch(
    () => ({ id: project.current?.id, files: project.files }),
    (after, before) => {
      if (after.id !== before.id) return
      const moved = stored.value.map((point) => {
        if ('address' in point) return point
        const texts = [before.files[point.file], after.files[point.file]]
        if (texts[0] === texts[1] || texts.some((text) => typeof text !== 'string')) return point
        return {
          ...point,
          line: followLine(splitLines(texts[0]), splitLines(texts[1]), point.line).line,
        }
      })
      stored.value = oneAtEachPlace(moved)
    },
  )

  project.onFileRenamed(({ from, to }) => {
    stored.value = stored.value.map((point) =>
      'file' in point && point.file === from ? { ...point, file: to } : point,
    )
  })

  return { all, editing, at, put, remove, toggle, clear, adopt, noteOn }
})
