import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from '../../../../tooling/aliases.ts'

/** tooling/package.json installs each as `react-<version>` and `react-dom-<version>`. */
const OLDER = ['18', '19.2']

const project = (version: string) => ({
  resolve: {
    alias: [
      ...sourceAliases,
      { find: /^(react|react-dom)(\/.*)?$/, replacement: `$1-${version}$2` },
    ],
  },
  test: {
    name: `react ${version}`,
    root: fileURLToPath(new URL('..', import.meta.url)),
    setupFiles: ['versions/redirect.ts'],
    provide: { react: version },
    testTimeout: 60_000,
  },
})

// Runs all of the React tests on older Reacts. The verbose reporter names the tests that are skipped.
export default defineConfig({
  // React 18 logs every error that a boundary catches.
  test: { projects: OLDER.map(project), reporters: 'verbose', silent: 'passed-only' },
})
