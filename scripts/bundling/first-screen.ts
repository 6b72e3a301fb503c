/** Packs what the first screen needs into few files, all asked for at once. */
import type { HtmlTagDescriptor, Plugin, Rolldown } from 'vite'

/** Two scripts, so that two threads compile them. Each takes along all that it imports. */
const SCRIPTS = [
  { name: 'monaco', test: /node_modules.monaco-editor.esm/ },
  { name: 'window', test: /src-renderer.window\.ts$/ },
]
const FONTS = /(inter-latin-\d+|mono-latin-400)-normal-.*\.woff2$/

export const codeSplitting: Rolldown.CodeSplittingOptions = {
  groups: [{ name: 'start', tags: ['$initial'] }, ...SCRIPTS],
}

/** Those scripts, and any that the bundler made for them to import. */
function firstChunks(bundle: Rolldown.OutputBundle): Rolldown.OutputChunk[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const files = chunks
    .filter(({ moduleIds }) => SCRIPTS.some(({ test }) => moduleIds.some((id) => test.test(id))))
    .flatMap(({ fileName, imports }) => [fileName, ...imports])
  return chunks.filter(({ fileName, isEntry }) => !isEntry && files.includes(fileName))
}

function link(file: string, attrs: Record<string, string>): HtmlTagDescriptor {
  const href = `./${file}`
  return { tag: 'link', attrs: { ...attrs, crossorigin: true, href }, injectTo: 'head' }
}

export function preloadFirstScreen(): Plugin {
  return {
    name: 'preload-first-screen',
    transformIndexHtml(_html, { bundle }) {
      if (!bundle) return []
      const chunks = firstChunks(bundle)
      const fonts = Object.keys(bundle).filter((file) => FONTS.test(file))
      return [
        ...chunks.map(({ fileName }) => link(fileName, { rel: 'modulepreload' })),
        ...fonts.map((file) => link(file, { rel: 'preload', as: 'font' })),
      ]
    },
  }
}
