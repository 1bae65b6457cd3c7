import { defineConfig } from 'tsdown'

// Node 20 runs no TypeScript, and a loader's helpers would be measured along with the contestants.
export default defineConfig({
  entry: ['src/main.ts', 'src/worker.ts'],
  fixedExtension: false,
  dts: false,
  logLevel: 'warn',
  // Vite and Playwright are the workspace's, from tooling/package.json. Yjs must be the package's copy.
  deps: { neverBundle: [/^segstore/, 'vite', 'yjs', '@playwright/test'], onlyBundle: [] },
})
