import react from '@vitejs/plugin-react'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { defineConfig } from 'vite'

const repository = resolve(import.meta.dirname, '../..')
// The `exports` of vega-datasets hide its data folder, so go there from its entry file.
const datasets = resolve(createRequire(import.meta.url).resolve('vega-datasets'), '../../data')

export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      { find: 'vega-datasets/data', replacement: datasets },
      // These three run the library from source. An app that installs Segstore needs none of them.
      { find: /^segstore$/, replacement: `${repository}/entries/index.ts` },
      { find: /^segstore\/(.+)$/, replacement: `${repository}/entries/$1.ts` },
      { find: /^@segstore\/(.+)$/, replacement: `${repository}/packages/$1/src/index.ts` },
    ],
  },
  // Vite does not scan workers for imports, and would reload the page on meeting these.
  optimizeDeps: { include: ['hyparquet', 'hyparquet-compressors'] },
  server: { host: '127.0.0.1' },
})
