import { defineConfig } from 'vitest/config'
import { alias } from './vite.aliases.mjs'

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{src-sim,src-main,src-renderer,scripts,labs}/**/*.test.ts'],
    testTimeout: 180_000,
    maxWorkers: '100%',
  },
})
