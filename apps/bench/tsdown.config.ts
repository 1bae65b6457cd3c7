import { defineConfig } from 'tsdown'

// These are found in the root's node_modules, so the benchmark and the library share one copy of each.
const FROM_WORKSPACE = [
  '@playwright/test',
  'happy-dom',
  'immer',
  'prettier',
  'react',
  'react-dom',
  'rxjs',
  'tsdown',
  'vite',
  'yjs',
  'zod',
]

// Node 20 runs no TypeScript, and a loader's helpers would be measured along with the contestants.
export default defineConfig({
  entry: ['src/main.ts', 'src/worker.ts'],
  fixedExtension: false,
  dts: false,
  logLevel: 'warn',
  deps: { neverBundle: [/^segstore/, /^react-dom\//, ...FROM_WORKSPACE], onlyBundle: [] },
})
