import type { HtmlTagDescriptor, Plugin, Rollup } from 'vite'

const WINDOW = 'src-renderer/window.ts'
const FIRST_FONTS = /-latin-wght-normal-.*\.woff2$/

function firstChunks(bundle: Rollup.OutputBundle): Set<Rollup.OutputChunk> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const window = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(WINDOW)))
  if (!window) throw new Error(`${WINDOW} is to be preloaded, but is not in the bundle.`)
  const wanted = new Set([window])
  for (const { imports } of wanted) {
    for (const chunk of chunks) {
      if (imports.includes(chunk.fileName) && !chunk.isEntry) wanted.add(chunk)
    }
  }
  return wanted
}

function link(file: string, attrs: Record<string, string>): HtmlTagDescriptor {
  const href = `./${file}`
  return { tag: 'link', attrs: { ...attrs, crossorigin: true, href }, injectTo: 'head' }
}

/**
 * Has Chromium read and compile these on other threads while the shell starts. Otherwise each would
 * be asked for only once the one before it had run.
 */
export function preloadFirstScreen(): Plugin {
  return {
    name: 'preload-first-screen',
    transformIndexHtml(_html, { bundle }) {
      if (!bundle) return []
      const chunks = [...firstChunks(bundle)].sort((a, b) => b.code.length - a.code.length)
      const styles = chunks.flatMap((chunk) => [...(chunk.viteMetadata?.importedCss ?? [])])
      const fonts = Object.keys(bundle).filter((file) => FIRST_FONTS.test(file))
      return [
        ...chunks.map(({ fileName }) => link(fileName, { rel: 'modulepreload' })),
        ...styles.map((file) => link(file, { rel: 'stylesheet' })),
        ...fonts.map((file) => link(file, { rel: 'preload', as: 'font' })),
      ]
    },
  }
}
