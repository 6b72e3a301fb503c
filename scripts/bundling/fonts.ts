import type { Plugin } from 'vite'

/** Each font comes as WOFF2 and, for old browsers, as WOFF, which Chromium never asks for. */
export function withoutOldFontFormat(): Plugin {
  return {
    name: 'without-old-font-format',
    generateBundle(_options, bundle) {
      for (const file of Object.keys(bundle)) if (file.endsWith('.woff')) delete bundle[file]
    },
  }
}
