import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { defineConfig } from 'vitest/config'

// Runs tests against a build in place of the source, so that a member that was wrongly renamed shows.

const root = path.resolve(import.meta.dirname, '../..')
const dist = path.join(root, 'dist')

/** Whether a file reaches the library only through its public entries. */
function isPublic(file: string, seen = new Set<string>()): boolean {
  if (seen.has(file)) return true
  seen.add(file)
  const code = readFileSync(file, 'utf8')
  // A test of garbage collection may hold a view's stage, which has another name in the build.
  if (/\.stage\b/.test(code)) return false
  const imports = code.match(/(?<=from ')[^']+/g) ?? []
  return imports.every((name) => {
    if (/^@segstore|\/src\b/.test(name)) return false
    const target = path.resolve(path.dirname(file), name)
    const helper = ['.ts', '.tsx'].map((end) => target + end).find(existsSync)
    return !helper || isPublic(helper, seen)
  })
}

const tests = readdirSync(path.join(root, 'packages')).flatMap((name) =>
  readdirSync(path.join(root, 'packages', name, 'test'))
    .map((file) => `packages/${name}/test/${file}`)
    .filter((file) => /\.test\.tsx?$/.test(file) && isPublic(path.join(root, file))),
)

export default defineConfig({
  resolve: {
    alias: [
      { find: /^segstore$/, replacement: `${dist}/index.js` },
      { find: /^segstore\/(\w+)$/, replacement: `${dist}/$1.js` },
    ],
  },
  test: { root, include: ['docs/examples*.test.ts', ...tests], testTimeout: 60_000 },
})
