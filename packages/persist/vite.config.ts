import { defineConfig } from 'vite'
import { sourceAliases } from '../../tooling/aliases.ts'

/** Builds the page that the browser tests drive. */
export default defineConfig({
  root: 'browser/page',
  resolve: { alias: sourceAliases },
  build: { minify: false },
})
