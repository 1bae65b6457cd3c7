import { defineConfig } from 'vitest/config'

// Apart from `npm test`, since it needs Firefox and WebKit. The timeouts only catch hangs.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    // Playwright would take a file named *.test.ts for its own.
    include: ['scenarios.ts'],
    reporters: 'verbose',
    testTimeout: 180_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
})
