import { defineConfig } from 'tsdown'
import manifest from './package.json' with { type: 'json' }
import { adviceInDevelopment } from './tooling/package/build/advice.ts'
import { commonJs } from './tooling/package/build/commonjs.ts'
import { compact } from './tooling/package/build/compact.ts'
import { inlineAugmentations } from './tooling/package/build/inline-augmentations.ts'
import { shortenMembers } from './tooling/package/build/shorten-members.ts'

// Each `./dist/<name>.js` in `exports` is built from `entries/<name>.ts`. One build makes them all,
// so they share chunks, and a class is the same object whichever entry it is imported from.
const entry = Object.values(manifest.exports)
  .flatMap((forms) => (typeof forms === 'string' ? [] : forms.default))
  .map((file) => file.replace(/^\.\/dist\/(.+)\.js$/, 'entries/$1.ts'))

export default defineConfig({
  entry,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  sourcemap: true,
  plugins: [inlineAugmentations, shortenMembers(), adviceInDevelopment, compact, commonJs],
  outputOptions: {
    postBanner: ({ fileName }) => (/^(react|devtools)\.js$/.test(fileName) ? '"use client";' : ''),
  },
  checks: { pluginTimings: false },
  // An outside package that is neither a dependency nor a peer fails the build.
  deps: { onlyBundle: [] },
})
