import { computed, watch } from 'vue'
import type { CodeEditor } from '../editor/extensions'
import { pathOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { useEditor } from '../editor/store'
import './current-line.css'
import { asShown } from '../state/source-lines'
import { useProject } from '../state/project'
import { useMachine } from '../state/machine'

export const CURRENT_LINE = {
  isWholeLine: true,
  className: 'current-machine-line',
  firstLineDecorationClassName: 'current-machine-arrow',
}

/** The line that runs next: in the student's source and, for C, in the assembly made from it. */
const places = computed(() => {
  const { followable, status, sources } = useMachine()
  // Without sources, the status is still that of a machine which is being unloaded.
  const position = followable && Object.keys(sources).length > 0 && status?.position
  return (position ? [position.source, position.assembly] : []).flatMap(
    (line) => asShown(line) ?? [],
  )
})

/** A run that stops by itself does not take the editor from someone who is typing. */
const TYPING_PAUSE_MS = 2000
let typedWhileRunningAt = -Infinity

export function attachCurrentLine(editor: CodeEditor): void {
  const marks = editor.createDecorationsCollection()

  function mark(): void {
    const model = editor.getModel()
    const place = places.value.find(({ file }) => model && file === pathOf(model.uri))
    const range = place && new monaco.Range(place.line, 1, place.line, 1)
    marks.set(range ? [{ range, options: CURRENT_LINE }] : [])
  }

  editor.onDidChangeModel(mark)
  watch(places, mark, { immediate: true })
  editor.onDidChangeModelContent(() => {
    if (useMachine().state === 'running') typedWhileRunningAt = performance.now()
  })
}

/** Brings the line that runs next into view when the machine stops there. */
export function followCurrentLine(): void {
  const [machine, store] = [useMachine(), useEditor()]
  /** Changes when the machine moves or its sources arrive, and not when the user types. */
  const whereabouts = computed(() => {
    const { generation, cycles, pc, position, state } = machine.status ?? {}
    const isKnown = machine.followable && position && Object.keys(machine.sources).length > 0
    const isForeign = position && machine.foreign.includes(position.source.file)
    return isKnown && `${generation} ${cycles} ${pc} ${isForeign} ${state === 'running'}`
  })
  let hasMoved = false
  /** The user has opened a file during a run. It stays in front until the machine stops. */
  let isReading = false
  watch(
    () => store.wanted,
    (wanted) => (isReading ||= !!wanted?.focus && machine.state === 'running'),
    { flush: 'sync' },
  )
  /** The machine that was kept for a project comes after its tabs, and leaves them as they are. */
  let isOpening = false
  watch(
    () => useProject().current,
    (project) => (isOpening = !!project),
    { flush: 'sync' },
  )
  watch(
    () => machine.generation,
    () => (hasMoved = false),
    { flush: 'sync' },
  )
  /** During a slow run, the user has gone to a place of their own. */
  let isElsewhere = false
  watch(
    () => store.wanted,
    (wanted) => (isElsewhere ||= !!wanted?.focus && machine.state === 'running'),
    { flush: 'sync' },
  )
  watch(whereabouts, () => {
    const isTyping = performance.now() - typedWhileRunningAt < TYPING_PAUSE_MS
    if (machine.state !== 'running') [isElsewhere, typedWhileRunningAt] = [false, -Infinity]
    hasMoved ||= !!whereabouts.value && !!machine.status?.cycles
    const place = places.value.find(({ file }) => file === store.active) ?? places.value.at(0)
    isReading &&= machine.state === 'running'
    // A fresh build, or the end of a program, is no reason to leave the code being written.
    const keepsFile =
      isReading || (isOpening && !machine.externalName) || machine.state === 'halted'
    const stays =
      !hasMoved || isTyping || isElsewhere || (keepsFile && place?.file !== store.active)
    if (whereabouts.value) isOpening = false
    if (place && !(stays && store.active)) store.reveal(place, false)
  })
}
