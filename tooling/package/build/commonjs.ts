// Node and bundlers load the ES modules for `require` too, by the conditions `module-sync` and
// `module`, so that a program has one copy. The CommonJS files are for Jest, and for older Nodes.
import { transformSync } from 'esbuild'
import type { Rolldown } from 'tsdown'

const SIBLING = /(["'])\.\/([\w-]+)\.js\1/g

/** Immer's CommonJS build for production renames the fields of a draft's state, which the store reads. */
const IMMER = `require(process.env.NODE_ENV === "production" ? require.resolve("immer").replace(/index\\.js$/, "immer.cjs.development.js") : "immer")`

function script({ code, fileName }: Rolldown.OutputChunk): string {
  // A CommonJS program has Yjs's CommonJS build, so Node too loads this entry as CommonJS. `#dist`, in
  // package.json, then leads to the same form of the core as the other entries have.
  const sibling = fileName === 'yjs.js' ? '"#dist/$2"' : '"./$2.cjs"'
  const tsconfigRaw = { compilerOptions: { alwaysStrict: true } }
  return transformSync(code.replace(SIBLING, sibling), {
    format: 'cjs',
    platform: 'node',
    tsconfigRaw,
  }).code.replaceAll('require("immer")', IMMER)
}

/** Yjs has types only for its ES module. */
const types = ({ code }: Rolldown.OutputChunk): string =>
  code
    .replace(SIBLING, '"./$2.cjs"')
    .replace(
      /^import (.*) from "yjs"/m,
      'import type $1 from "yjs" with { "resolution-mode": "import" }',
    )

/** Adds a CommonJS form of each finished chunk. Both forms share one set of types, so a `Store` is one type. */
export const commonJs: Rolldown.Plugin = {
  name: 'add-commonjs',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const emit = (fileName: string, source: string): string =>
        this.emitFile({ type: 'asset', fileName, source })
      for (const file of Object.values(bundle)) {
        if (file.type !== 'chunk') continue
        const name = file.fileName.replace(/\.(js|d\.ts)$/, '')
        if (file.fileName.endsWith('.js')) emit(`${name}.cjs`, script(file))
        else {
          emit(`${name}.d.cts`, types(file))
          if (file.isEntry) file.code = `export * from "./${name}.cjs";\n`
          else delete bundle[file.fileName]
        }
      }
    },
  },
}
