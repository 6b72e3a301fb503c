/** The timeline under the pointer, the wheel and the keyboard. */
import type { Timeline } from '@sim/emulator/charts/timeline'
import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { useMachine } from '../../state/machine'
import { useCharts, type TimelineWindow } from '../store'
import { GUTTER, plotWidth, type Lanes, type TimeScale } from './lanes'
import { cycleAt, stopsOf } from './readings'
import { PAN_STEP, Viewport, ZOOM_STEP } from './viewport'

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4
/** How far the wheel turns to zoom by one step. */
const WHEEL_PIXELS = 200

interface Drawn {
  timeline: Timeline
  layout: Lanes
  scale: TimeScale
}

interface Gestures {
  handlers: Record<string, (event: never) => void>
  /** The cycle under the pointer, which is at height `y`, or else the keyboard's. */
  picked: ComputedRef<{ cycle: number; y?: number } | undefined>
  dragging: ComputedRef<boolean>
}

export function useGestures(drawn: () => Drawn): Gestures {
  const store = useCharts()
  const machine = useMachine()
  const pointer = shallowRef<{ x: number; y: number }>()
  const cursor = shallowRef<number>()
  const press = shallowRef<{ x: number; viewport: Viewport; dragged: boolean }>()
  const viewport = (): Viewport => new Viewport(store.window, drawn().timeline)
  const show = (window: TimelineWindow): void => void (store.window = window)

  const dragging = computed(() => press.value?.dragged ?? false)
  const picked = computed(() => {
    const { timeline, layout, scale } = drawn()
    if (dragging.value) return undefined
    const cycle = pointer.value ? cycleAt(timeline, layout, scale, pointer.value) : cursor.value
    const shown = cycle !== undefined && timeline.from < cycle && cycle <= timeline.to
    return shown ? { cycle, y: pointer.value?.y } : undefined
  })
  watch(
    () => machine.generation,
    () => (cursor.value = undefined),
  )

  function goToPicked(): void {
    if (!picked.value) return
    const { cycle } = picked.value
    show(viewport().movedTo(drawn().timeline.from))
    store.goToCycle(cycle)
  }

  /** Past the window's last event, it pans. */
  function moveCursor(direction: 1 | -1): void {
    const stops = stopsOf(drawn().timeline)
    const at = picked.value?.cycle ?? -direction * Infinity
    const next = (direction > 0 ? stops : stops.reverse()).find((to) => (to - at) * direction > 0)
    pointer.value = undefined
    cursor.value = next ?? picked.value?.cycle
    const view = viewport()
    show(next === undefined ? view.panned(direction * PAN_STEP) : view.movedTo(view.from))
  }

  const zoom = (factor: number): void =>
    show(viewport().zoomed(factor, picked.value && picked.value.cycle - 0.5))
  const keys = new Map<string, (shift: boolean) => void>([
    ...['+', '=', 'ArrowUp'].map((key) => [key, () => zoom(1 / ZOOM_STEP)] as const),
    ...['-', 'ArrowDown'].map((key) => [key, () => zoom(ZOOM_STEP)] as const),
    ['ArrowLeft', (shift) => (shift ? moveCursor(-1) : show(viewport().panned(-PAN_STEP)))],
    ['ArrowRight', (shift) => (shift ? moveCursor(1) : show(viewport().panned(PAN_STEP)))],
    ['Home', () => show(viewport().movedTo(0))],
    ['End', () => show(viewport().movedTo(Infinity))],
    ['0', () => show({ span: 'wholeRun' })],
    ['f', () => show({ span: 'usual' })],
    ['Enter', goToPicked],
    ['Escape', () => (cursor.value = pointer.value = undefined)],
  ])

  const handlers = {
    keydown(event: KeyboardEvent): void {
      const action = keys.get(event.key)
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return
      event.preventDefault()
      action(event.shiftKey)
    },
    wheel(event: WheelEvent): void {
      const { x } = placeOf(event)
      if (x < GUTTER) return // Over the names, the wheel scrolls the lanes.
      event.preventDefault()
      const view = viewport()
      const width = plotWidth(drawn().layout.width)
      const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)
      if (sideways) return show(view.panned((event.deltaX || event.deltaY) / width))
      const live = view.following && machine.state === 'running'
      const anchor = view.from + ((x - GUTTER) / width) * view.span
      show(view.zoomed(ZOOM_STEP ** (event.deltaY / WHEEL_PIXELS), live ? undefined : anchor))
    },
    pointerdown(event: PointerEvent): void {
      if (event.button !== 0) return
      pointer.value = placeOf(event)
      press.value = { x: pointer.value.x, viewport: viewport(), dragged: false }
      ;(event.currentTarget as HTMLElement).setPointerCapture(event.pointerId)
    },
    pointermove(event: PointerEvent): void {
      pointer.value = placeOf(event)
      if (!press.value) return
      const moved = pointer.value.x - press.value.x
      if (!press.value.dragged && Math.abs(moved) < DRAG_PIXELS) return
      press.value = { ...press.value, dragged: true }
      const start = press.value.viewport
      show(start.movedTo(start.from - moved / drawn().scale.pixelsPerCycle))
    },
    pointerup(): void {
      if (press.value && !press.value.dragged) goToPicked()
      press.value = undefined
    },
    pointercancel: (): void => (press.value = undefined),
    pointerleave: (): void => (pointer.value = undefined),
    blur: (): void => (cursor.value = undefined),
  }
  return { handlers, picked, dragging }
}

function placeOf({ clientX, clientY, currentTarget }: MouseEvent): { x: number; y: number } {
  const box = (currentTarget as HTMLElement).getBoundingClientRect()
  return { x: clientX - box.left, y: clientY - box.top }
}
