import type { Plugin } from 'vitest/config'

const LIBRARY = /\/(packages\/[\w-]+\/src\/.+|entries\/[\w-]+)\.tsx?$/

// The loop over a child object makes V8 store the exports as fields, in place of a hash table.
const REPLACE_GETTERS = `
;for (const [name, value] of Object.entries(__vite_ssr_exports__))
  Object.defineProperty(__vite_ssr_exports__, name, { value });
for (const _ in Object.create(__vite_ssr_exports__)) break;
`

/**
 * Vitest turns each use of an import into a call of a getter, and one more for each re-export, which slows hot loops.
 * This plugin replaces a library module's getters with their values once the module has run.
 * The values are final, because the library has no import cycle and reassigns no export.
 */
export const plainExports: Plugin = {
  name: 'plain-exports',
  enforce: 'post',
  transform(code, file) {
    if (!LIBRARY.test(file)) return
    if (/^export (let|var) /m.test(code))
      this.error(
        'Tests would see only the first value of a variable. Export a function that reads it.',
      )
    return { code: code + REPLACE_GETTERS, map: null }
  },
}
