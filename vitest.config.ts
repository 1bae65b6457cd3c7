import { defineConfig } from 'vitest/config'
import { sourceAliases } from './tooling/aliases.ts'
import { plainExports } from './tooling/plain-exports.ts'

// Tests run in Node. One that needs a DOM starts with a `@vitest-environment happy-dom` comment.
// Each file keeps a process of its own, since tests change globals and the library has state in its modules.
export default defineConfig({
  resolve: { alias: sourceAliases },
  plugins: [plainExports],
  test: {
    // The files make one project, because every further project would compile the library again.
    include: [
      'packages/*/test/**/*.test.{ts,tsx}',
      'apps/*/{src,test}/**/*.test.{ts,tsx}',
      'docs/*.test.ts',
      'tooling/test/*.test.ts',
    ],
    // A test file ends too soon to earn back the time that V8's optimizer spends on inlining.
    execArgv: ['--no-turbo-inlining'],
    // Vitest leaves a core free, which on two cores halves its speed.
    maxWorkers: '100%',
    // This only catches hangs: tests count work, and must pass on a slow machine too.
    testTimeout: 60_000,
  },
})
