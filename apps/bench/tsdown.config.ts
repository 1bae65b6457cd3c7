import { defineConfig } from 'tsdown'

// These are found in the root's node_modules, so the benchmark and the library share one copy of each.
const FROM_WORKSPACE = ['@playwright/test', 'immer', 'prettier', 'rxjs', 'tsdown', 'vite', 'yjs']

// Node 20 runs no TypeScript, and a loader's helpers would be measured along with the contestants.
export default defineConfig({
  entry: ['src/main.ts', 'src/worker.ts'],
  fixedExtension: false,
  dts: false,
  logLevel: 'warn',
  deps: { neverBundle: [/^segstore/, ...FROM_WORKSPACE], onlyBundle: [] },
})
