import { defineConfig } from 'vitest/config'

// Apart from `npm test`, since these checks build the package and install from the registry.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: 'pack.ts',
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
})
