import { monaco } from './monaco'

const LANGUAGES = new Map([
  ['c', 'c'],
  ['uasm', 'uasm'],
  ['asm', 'uasm'],
  ['json', 'json'],
])

/** Colours the fenced code of rendered Markdown as the editor would. */
export async function colourCodeBlocks(root: HTMLElement): Promise<void> {
  for (const block of root.querySelectorAll<HTMLElement>('pre > code[class]')) {
    const language = LANGUAGES.get(block.className.replace('language-', ''))
    if (!language) continue
    // Monaco escapes the text. It joins words with no-break spaces, which would be copied too.
    const html = await monaco.editor.colorize(block.textContent.trimEnd(), language, { tabSize: 8 })
    block.innerHTML = html.replace(/\u00a0|&#160;|&nbsp;/g, ' ').replace(/<br\/>/g, '\n')
  }
}
