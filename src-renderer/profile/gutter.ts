/** Each line's cycles, left of its number, for as long as a profile is shown. */
import type { Cost } from '@sim/emulator/profile/report'
import { counted, grouped } from '@sim/source/format'
import { watch } from 'vue'
import { compact } from '../charts/figures'
import type { CodeEditor } from '../editor/extensions'
import { pathOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { fileOf } from '../state/documents'
import { useMachine } from '../state/machine'
import { asShown } from '../state/source-lines'
import './gutter.css'
import { useProfile } from './store'

const LABEL_CHARACTERS = 5

/** By line of the document. Functions and processes that share a line are added up. */
function costsIn(path: string): Map<number, Cost> {
  const costs = new Map<number, Cost>()
  const lines = useProfile().owners.flatMap(({ functions }) =>
    functions.flatMap((each) => each.lines),
  )
  for (const cost of lines.filter(({ file }) => file === fileOf(path))) {
    const place = asShown(cost)
    if (place?.file !== path) continue
    const { self, total } = costs.get(place.line) ?? { self: 0, total: 0 }
    costs.set(place.line, { self: self + cost.self, total: total + cost.total })
  }
  return costs
}

export function attachProfileGutter(editor: CodeEditor): void {
  const store = useProfile()
  const machine = useMachine()
  const marks = editor.createDecorationsCollection()
  // Monaco gives a line's number a class but no text, so each label is a rule of its own.
  const rules = document.head.appendChild(document.createElement('style'))
  const prefix = `profile-${editor.getId().replace(/\W/g, '-')}`
  const usualWidth = editor.getOption(monaco.editor.EditorOption.lineNumbersMinChars)

  function mark(): void {
    const model = editor.getModel()
    const costs = model ? [...costsIn(pathOf(model.uri))] : []
    const digits = Math.max(usualWidth, `${model?.getLineCount()}`.length)
    editor.updateOptions({
      lineNumbersMinChars: costs.length > 0 ? digits + LABEL_CHARACTERS : usualWidth,
    })
    const greatest = Math.max(...costs.map(([, { total }]) => total))
    rules.textContent = costs
      .map(([line, { total }]) => {
        const heat = Math.ceil((100 * total) / greatest)
        return `.${prefix}-${line}::before { content: '${compact(total)}'; --heat: ${heat}% }`
      })
      .join('\n')
    marks.set(
      costs.map(([line, { self, total }]) => ({
        range: new monaco.Range(line, 1, line, 1),
        options: {
          lineNumberClassName: `profile-cost ${prefix}-${line}`,
          lineNumberHoverMessage: {
            value:
              counted(total, 'cycle') +
              (self < total ? `, ${grouped(total - self)} of them in calls` : ''),
          },
        },
      })),
    )
  }

  watch([(): unknown => store.owners, (): unknown => machine.sources], mark, {
    immediate: true,
  })
  editor.onDidChangeModel(mark)
}
