import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { languageOf } from '../state/documents'
import { codeEditor } from '../editor/extensions'
import { useEditor } from '../editor/store'
import { useLayout } from '../state/layout'

/** In pixels: less than this is too narrow for C and assembly side by side. */
const ROOM_FOR_TWO = 760

export const useLanguage = defineStore('language', () => {
  const [editor, layout] = [useEditor(), useLayout()]
  const inC = computed(() => languageOf(editor.active ?? '') === 'c')
  const listingWanted = ref(false)
  /** Asks the outline to take the keyboard. It clears this when it has. */
  const filterWanted = ref(false)
  let enlarged = false

  /** Enlarges a narrow editor pane for as long as the assembly is shown. */
  function toggleListing(): void {
    listingWanted.value = !listingWanted.value
    layout.showPanel('editor')
    if (listingWanted.value) {
      const width = codeEditor.value?.getLayoutInfo().width ?? 0
      enlarged = !layout.alone && width < ROOM_FOR_TWO
      if (enlarged) layout.maximised = 'editor'
    } else if (enlarged) layout.maximised = undefined
  }

  return { inC, listingWanted, filterWanted, toggleListing }
})
