import { defineConfig } from 'vitest/config'
import { sourceAliases } from './tooling/aliases.ts'
import projects from './vitest.workspace.ts'

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    projects,
    // Vitest leaves a core free, which on two cores halves its speed.
    maxWorkers: '100%',
    // This only catches hangs: tests count work, and must pass on a slow machine too.
    testTimeout: 60_000,
  },
})
