import type { Rolldown } from 'tsdown'

/** Two rewrites that change nothing at run time, and take about 300 B off an app's gzipped bundle. */
export const compact: Rolldown.Plugin = {
  name: 'compact',
  renderChunk(code, { fileName }) {
    // Gzip finds repeats only within 32 kB. So our modules should stand together, after RxJS and Immer.
    if (fileName === 'index.js')
      return { code: `import "rxjs"; import "immer"; ${code}`, map: null }
    // The steps in `import * as steps` are constants, and need no getters.
    const plain = code.replace(
      /(steps_exports\S*) = \/\* @__PURE__ \*\/ __exportAll\((\{[^}]*\})\)/,
      (_, name: string, members: string) => `${name} = ${members.replaceAll('() => ', '')}`,
    )
    // No line has moved, so the source map still holds.
    return { code: plain, map: null }
  },
}
