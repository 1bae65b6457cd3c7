import { defineConfig } from 'vitest/config'
import { sourceAliases } from './tooling/aliases.ts'
import projects from './vitest.workspace.ts'

export default defineConfig({
  resolve: { alias: sourceAliases },
  // The timeout only catches hangs: tests count work, and must pass on a slow machine too.
  test: { projects, testTimeout: 60_000 },
})
