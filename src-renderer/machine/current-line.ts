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

/** Marks the line that runs next, and brings it into view when the machine stops there. */
export function attachCurrentLine(editor: CodeEditor): void {
  const machine = useMachine()
  const store = useEditor()
  const marks = editor.createDecorationsCollection()

  const position = computed(() => (machine.followable ? machine.status?.position : undefined))
  /** In the student's source and, for C, in the assembly made from it. */
  const places = computed(() =>
    (position.value ? [position.value.source, position.value.assembly] : []).flatMap(
      (line) => asShown(line) ?? [],
    ),
  )

  function mark(): void {
    const model = editor.getModel()
    const place = places.value.find(({ file }) => model && file === pathOf(model.uri))
    const range = place && new monaco.Range(place.line, 1, place.line, 1)
    marks.set(range ? [{ range, options: CURRENT_LINE }] : [])
  }

  editor.onDidChangeModel(mark)
  watch(places, mark, { immediate: true })

  /** Changes when the machine moves or its sources arrive, and not when the user types. */
  const whereabouts = computed(() => {
    const { generation, cycles, pc } = machine.status ?? {}
    const isKnown = position.value && Object.keys(machine.sources).length > 0
    return isKnown && `${generation} ${cycles} ${pc} ${machine.visitor && places.value[0]?.file}`
  })
  let hasMoved = false
  watch(
    () => machine.generation,
    () => (hasMoved = false),
    { flush: 'sync' },
  )
  function follow(): void {
    hasMoved ||= !!machine.status?.cycles
    const place = places.value.find(({ file }) => file === store.active) ?? places.value[0]
    // A fresh build, or the end of a program, is no reason to leave the code being written.
    const stays = !hasMoved || (machine.state === 'halted' && place?.file !== store.active)
    if (place && !(stays && store.active)) store.reveal(place, false)
  }

  follow()
  watch(whereabouts, (_, before) => {
    if (before) return follow()
    // After a fast run this may open another file. The window first shows that it has paused.
    const { wanted } = store
    requestAnimationFrame(() => setTimeout(() => store.wanted === wanted && follow()))
  })
}
