import react from '@vitejs/plugin-react'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { defineConfig } from 'vite'
import { sourceAliases } from '../../tooling/aliases.ts'

// The `exports` of vega-datasets hide its data folder, so go there from its entry file.
const datasets = resolve(createRequire(import.meta.url).resolve('vega-datasets'), '../../data')

export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      { find: 'vega-datasets/data', replacement: datasets },
      // These run the library from source. An app that installs Segstore needs none of them.
      ...sourceAliases,
    ],
  },
  // Vite does not scan workers for imports, and would reload the page on meeting these.
  optimizeDeps: { include: ['hyparquet', 'hyparquet-compressors'] },
  server: { host: '127.0.0.1' },
})
