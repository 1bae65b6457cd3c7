import { defineConfig } from 'tsdown'
import manifest from './package.json' with { type: 'json' }
import { adviceInDevelopment } from './tooling/package/build/advice.ts'
import { compact } from './tooling/package/build/compact.ts'
import { inlineAugmentations } from './tooling/package/build/inline-augmentations.ts'
import { findNames, shortenMembers } from './tooling/package/build/shorten-members.ts'

// Each `./dist/<name>.js` in `exports` is built from `entries/<name>.ts`. One build makes them all,
// so they share chunks, and a class is the same object whichever entry it is imported from.
const entry = Object.values(manifest.exports)
  .filter((file) => file.startsWith('./dist/'))
  .map((file) => file.replace(/^\.\/dist\/(.+)\.js$/, 'entries/$1.ts'))

// A build without types is only measured and never run, so it may reuse an earlier build's names.
export default defineConfig(({ dts }) => ({
  entry,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  sourcemap: true,
  plugins: [
    inlineAugmentations,
    adviceInDevelopment,
    shortenMembers(findNames(dts === false)),
    compact,
  ],
  checks: { pluginTimings: false },
  // An outside package that is neither a dependency nor a peer fails the build.
  deps: { onlyBundle: [] },
}))
