import { shallowRef } from 'vue'

/** Colours the fenced code in rendered Markdown. The editor, which knows the languages, sets it. */
export const codeColourer = shallowRef<(root: HTMLElement) => Promise<void>>()
