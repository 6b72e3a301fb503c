import { computed, watch } from 'vue'
import type { CodeEditor } from '../editor/extensions'
import { pathOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { useEditor } from '../editor/store'
import './current-line.css'
import { asShown } from '../state/source-lines'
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

/** A running machine does not take the editor from someone who is typing. */
let typedWhileRunning = false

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
  editor.onDidChangeModelContent(() => (typedWhileRunning ||= useMachine().state === 'running'))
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
  watch(
    () => machine.generation,
    () => (hasMoved = typedWhileRunning = false),
    { flush: 'sync' },
  )
  watch(whereabouts, () => {
    hasMoved ||= !!whereabouts.value && !!machine.status?.cycles
    const place = places.value.find(({ file }) => file === store.active) ?? places.value.at(0)
    // A fresh build, or the end of a program, is no reason to leave the code being written.
    const stays =
      !hasMoved || typedWhileRunning || (machine.state === 'halted' && place?.file !== store.active)
    if (machine.state !== 'running') typedWhileRunning = false
    if (place && !(stays && store.active)) store.reveal(place, false)
  })
}
