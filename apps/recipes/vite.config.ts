import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import solid from 'vite-plugin-solid'
import { sourceAliases } from '../../tooling/aliases.ts'
import { angular } from './angular-plugin.ts'

/** Builds the page that the browser tests drive, with each framework's own compiler. */
export default defineConfig({
  root: 'browser/page',
  plugins: [
    vue(),
    svelte({ configFile: false, compilerOptions: { runes: true } }),
    solid({ include: /\.solid\.tsx$/ }),
    angular(fileURLToPath(new URL('tsconfig.json', import.meta.url))),
  ],
  resolve: { alias: sourceAliases },
  build: {
    // Tests count calls by the function's name.
    minify: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
    // 'use client' means nothing in this page.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
})
