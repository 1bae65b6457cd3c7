import type { Rolldown } from 'tsdown'

/** Two rewrites that change nothing at run time, and take about 300 B off an app's gzipped bundle. */
export const compact: Rolldown.Plugin = {
  name: 'compact',
  renderChunk(code, { fileName }) {
    // Gzip finds repeats only within 32 kB. So our modules should stand together, after RxJS and Immer.
    if (fileName === 'index.js') return `import "rxjs";\nimport "immer";\n${code}`
    // The steps in `import * as steps` are constants, and need no getters.
    return code.replace(
      /(steps_exports\S*) = \/\* @__PURE__ \*\/ __exportAll\((\{[^}]*\})\)/,
      (_, name: string, members: string) => `${name} = ${members.replaceAll('() => ', '')}`,
    )
  },
}
