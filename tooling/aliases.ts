import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

/** Makes Vite and Vitest run the library from source, as `paths` in tsconfig.json does for tsc. */
export const sourceAliases = [
  { find: /^@segstore\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: /^segstore$/, replacement: `${root}entries/index.ts` },
  { find: /^segstore\/([\w-]+)$/, replacement: `${root}entries/$1.ts` },
]
