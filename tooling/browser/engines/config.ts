import { defineConfig } from 'vitest/config'

/** Runs files of scenarios in some browsers, one file at a time. The timeouts only catch hangs. */
export const scenariosIn = (engines, include) =>
  defineConfig({
    test: {
      root: `${import.meta.dirname}/../../..`,
      include,
      provide: { engines },
      fileParallelism: false,
      reporters: 'verbose',
      testTimeout: 180_000,
      hookTimeout: 240_000,
      expect: { poll: { timeout: 60_000, interval: 100 } },
    },
  })
