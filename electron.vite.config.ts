import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { readCourse } from './scripts/bundling/course'
import { withoutOldFontFormat } from './scripts/bundling/fonts'
import { alias } from './vite.aliases.mjs'

/** The notices of the libraries in a bundle. */
const license = { fileName: 'LICENSES.md' }
const checks = { bundlerTimings: false }

// The targets are those of the fallback runtime, Electron 25. Libraries are bundled, so that
// packages hold no node_modules.
export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node18',
      externalizeDeps: false,
      minify: true,
      license,
      rolldownOptions: {
        checks,
        input: { index: 'src-main/app/index.ts', emulator: 'src-main/emulator/index.ts' },
        output: { format: 'cjs', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      target: 'node18',
      externalizeDeps: false,
      license,
      rolldownOptions: { checks, input: 'src-main/preload/index.ts', output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [vue(), readCourse(), withoutOldFontFormat()],
    worker: { format: 'es', rolldownOptions: { checks } },
    build: {
      target: 'chrome114',
      cssCodeSplit: false,
      minify: true,
      license,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 8192,
      outDir: resolve('out/renderer'),
      rolldownOptions: {
        checks,
        input: resolve('src-renderer/index.html'),
      },
    },
  },
})
