/** Search and replace in all files. Matching is Monaco's, so it agrees with Find in one file. */
import type { SourceLocation } from '@sim/source/diagnostic'
import { LIBRARY_PREFIX } from '@sim/source/files'
import { counted } from '@sim/source/format'
import { defineStore } from 'pinia'
import { computed, reactive, ref } from 'vue'
import { modelOf } from '../editor/models'
import { monaco } from '../editor/monaco'
import { undoTogether } from '../editor/undo-together'
import { notify } from '../platform/notices'
import { isReadOnly } from '../state/documents'
import { useMachine } from '../state/machine'
import { useProject } from '../state/project'

/** Of one file, in the list. Replace All has no limit. */
const MAX_LISTED = 200
const WORD_SEPARATORS = monaco.editor.EditorOptions.wordSeparators.defaultValue

export interface Match extends SourceLocation {
  /** The whole line. */
  text: string
}

export interface FileMatches {
  file: string
  count: number
  listed: Match[]
}

export const useSearch = defineStore('search', () => {
  const project = useProject()
  /** The panel takes a tab only once it has been asked for. */
  const offered = ref(false)
  /** Asks the panel to take the keyboard. It clears this when it has. */
  const focusWanted = ref(false)
  const query = ref('')
  const replacement = ref('')
  const options = reactive({ matchCase: false, wholeWord: false, regex: false })

  const problem = computed(() => {
    try {
      if (options.regex) new RegExp(query.value, 'u')
      return undefined
    } catch (error) {
      return (error as SyntaxError).message
    }
  })

  function find(file: string): monaco.editor.FindMatch[] {
    const { regex, matchCase, wholeWord } = options
    const separators = wholeWord ? WORD_SEPARATORS : null
    if (!query.value || problem.value) return []
    return (
      modelOf(file)?.findMatches(
        query.value,
        false,
        regex,
        matchCase,
        separators,
        true,
        Infinity,
      ) ?? []
    )
  }

  /** In the project's files, then in the library files that its machine was built from. */
  const results = computed(() => {
    const library = Object.keys(useMachine().sources).filter((path) =>
      path.startsWith(LIBRARY_PREFIX),
    )
    return [...Object.keys(project.files).sort(), ...library.sort()].flatMap(
      (file): FileMatches[] => {
        const found = find(file)
        const listed = found.slice(0, MAX_LISTED).map(({ range, matches }) => ({
          file,
          line: range.startLineNumber,
          column: range.startColumn,
          length: matches?.[0].split('\n')[0].length ?? 0,
          text: modelOf(file)?.getLineContent(range.startLineNumber) ?? '',
        }))
        return found.length > 0 ? [{ file, count: found.length, listed }] : []
      },
    )
  })
  const replaceable = computed(() => results.value.filter(({ file }) => !isReadOnly(file)))

  function replacementFor({ matches }: monaco.editor.FindMatch): string {
    if (!options.regex) return replacement.value
    const special: Record<string, string> = { $$: '$', '\\n': '\n', '\\t': '\t', '\\\\': '\\' }
    return replacement.value.replace(
      /\$[\d&$]|\\[nt\\]/g,
      (found) => special[found] ?? matches?.[Number(found[1]) || 0] ?? '',
    )
  }

  /** In all of these files, or only the one match that is given. */
  function replace(files: string[], only?: Match): void {
    const isChosen = ({ range }: monaco.editor.FindMatch): boolean =>
      !only || (range.startLineNumber === only.line && range.startColumn === only.column)
    undoTogether(files.flatMap((file) => modelOf(file) ?? []))
    let count = 0
    for (const file of files) {
      const edits = find(file)
        .filter(isChosen)
        .map((match) => ({ range: match.range, text: replacementFor(match) }))
      const model = modelOf(file)
      model?.pushStackElement()
      model?.pushEditOperations([], edits, () => null)
      model?.pushStackElement()
      count += edits.length
    }
    if (!only)
      notify(`Replaced ${counted(count, 'match', 'matches')} in ${counted(files.length, 'file')}.`)
  }

  return {
    offered,
    focusWanted,
    query,
    replacement,
    options,
    problem,
    results,
    replaceable,
    replace,
  }
})
