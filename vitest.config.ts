import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import projects from './vitest.workspace.ts'

const root = fileURLToPath(new URL('.', import.meta.url))

export default defineConfig({
  resolve: {
    // The same names as `paths` in tsconfig.json, which does not cover tests.
    alias: [
      { find: /^@segstore\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^segstore$/, replacement: `${root}entries/index.ts` },
      { find: /^segstore\/([\w-]+)$/, replacement: `${root}entries/$1.ts` },
    ],
  },
  // The timeout only catches hangs: tests count work, and must pass on a slow machine too.
  test: { projects, testTimeout: 60_000 },
})
