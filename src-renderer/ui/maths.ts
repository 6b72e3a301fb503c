import katex from 'katex'
import 'katex/dist/katex.min.css'

/** Replaces an element's TeX by the formula. What is not valid stays text, with the reason as its tooltip. */
export function typeset(element: HTMLElement): void {
  katex.render(element.textContent, element, {
    displayMode: element.tagName === 'DIV',
    throwOnError: false,
    errorColor: 'var(--danger)',
    strict: false,
    // Without `trust`, no command can make a link or load an image. These bound the rest.
    maxSize: 20,
    maxExpand: 200,
  })
}
