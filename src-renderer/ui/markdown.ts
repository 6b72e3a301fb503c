import DOMPurify from 'dompurify'
import MarkdownIt from 'markdown-it'
import markdownItMath from 'markdown-it-math/no-default-renderer'

const markdown = new MarkdownIt({ html: false, linkify: false }).use(markdownItMath, {
  inlineCustomElement: ['span', { 'data-maths': '' }],
  blockCustomElement: ['div', { 'data-maths': '' }],
})
const codeOnly = new MarkdownIt('zero').enable('backticks')

export interface MarkdownOptions {
  /** Without paragraphs, for a phrase inside other text. */
  inline?: boolean
  /** A plain phrase, in which only `backticks` mean anything. */
  codeOnly?: boolean
  /** The data: or blob: URL of an image. An image without one is shown as its description. */
  image?: (path: string) => string | undefined
}

/**
 * Markdown from a stranger as inert nodes. Markup in it stays text, and no link or image can reach
 * anything by itself: a link's target moves to `data-target`, for the caller to interpret.
 */
export function renderMarkdown(text: string, options: MarkdownOptions): DocumentFragment {
  const parser = options.codeOnly ? codeOnly : markdown
  const html = options.inline || options.codeOnly ? parser.renderInline(text) : parser.render(text)
  const fragment =
    DOMPurify.sanitize(html, { RETURN_DOM_FRAGMENT: true, ALLOW_UNKNOWN_PROTOCOLS: true }) ??
    new DocumentFragment()
  for (const link of fragment.querySelectorAll('a')) {
    link.dataset.target = markdown.normalizeLinkText(link.getAttribute('href') ?? '')
    link.setAttribute('href', '#')
  }
  for (const image of fragment.querySelectorAll('img')) {
    const url = options.image?.(markdown.normalizeLinkText(image.getAttribute('src') ?? ''))
    if (url) Object.assign(image, { src: url, tabIndex: 0, title: 'Enlarge' })
    else image.replaceWith(image.alt)
  }
  // These scroll sideways, so the keyboard must be able to reach them.
  for (const block of fragment.querySelectorAll<HTMLElement>('pre, table')) block.tabIndex = 0
  const formulas = [...fragment.querySelectorAll<HTMLElement>('[data-maths]')]
  // KaTeX is large, and most pages have no formula.
  if (formulas.length > 0) void import('./maths').then(({ typeset }) => formulas.forEach(typeset))
  return fragment
}
