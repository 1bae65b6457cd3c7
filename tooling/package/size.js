// Prints the gzipped bytes that `segstore` plus `segstore/react` add to an app, with every export.
// Usage: node tooling/package/size.js <folder of the built package>
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { Rolldown } from 'tsdown'

const dist = path.resolve(process.argv[2] ?? 'dist')
const entry = ['index.js', 'react.js']
  .map((file) => `export * from ${JSON.stringify(path.join(dist, file))}`)
  .join('\n')

const { output } = await Rolldown.build({
  input: 'app',
  external: /^(rxjs|immer|react)($|\/)/,
  plugins: [
    {
      name: 'app',
      resolveId: (id) => (id === 'app' ? id : null),
      load: (id) => (id === 'app' ? entry : null),
    },
  ],
  output: { minify: true, comments: false, codeSplitting: false },
  write: false,
})
console.log(String(gzipSync(output[0].code).length))
