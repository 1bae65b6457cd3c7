import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { defineConfig, type Plugin } from 'vitest/config'
import { sourceAliases } from '../aliases.ts'
import { eachNode } from './build/syntax.ts'

// Runs tests against a build in place of the source, so that a member that was wrongly renamed shows.

const root = path.resolve(import.meta.dirname, '../..')
const dist = path.join(root, 'dist')

/** What a test may take from the source, which is then a second copy: functions of plain data. */
const PURE = /^(encode|decode|sameData|opaque)$/
/** The ways into a store's internals, which have other names in the build. */
const INSIDE = /\.(stage|signal)\b|\{ signal\b|\b(coreOf|adapterOf|slotsOf|Snapshot)\b/

/** Whether a file reaches the library only through its public entries, but for the tests that are skipped. */
function isPublic(file: string, seen = new Set<string>()): boolean {
  if (seen.has(file)) return true
  seen.add(file)
  const imports = readFileSync(file, 'utf8').matchAll(/^(?:import|export) ([^']*) from '([^']+)/gm)
  return [...imports].every(([, names, from]) => {
    if (/\/src\b/.test(from)) return false
    if (from.startsWith('@segstore'))
      return names.match(/\w+/g)!.every((name) => PURE.test(name) || INSIDE.test(name))
    const target = path.resolve(path.dirname(file), from)
    const helper = ['.ts', '.tsx'].map((end) => target + end).find(existsSync)
    return !helper || isPublic(helper, seen)
  })
}

const skipInside: Plugin = {
  name: 'skip-inside',
  enforce: 'pre',
  transform(code, id) {
    if (!/\/packages\/.*\.test\.tsx?$/.test(id)) return null
    const ends: number[] = []
    eachNode(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true), (node) => {
      const test = ts.isExpressionStatement(node) ? node.getText() : ''
      if (/^it\b/.test(test) && INSIDE.test(test)) ends.unshift(node.getStart() + 'it'.length)
    })
    return ends.reduce((text, end) => `${text.slice(0, end)}.skip${text.slice(end)}`, code)
  },
}

const tests = readdirSync(path.join(root, 'packages')).flatMap((name) =>
  readdirSync(path.join(root, 'packages', name, 'test'))
    .map((file) => `packages/${name}/test/${file}`)
    .filter((file) => /\.test\.tsx?$/.test(file) && isPublic(path.join(root, file))),
)

export default defineConfig({
  plugins: [skipInside],
  resolve: {
    alias: [
      { find: /^segstore$/, replacement: `${dist}/index.js` },
      { find: /^segstore\/(\w+)$/, replacement: `${dist}/$1.js` },
      ...sourceAliases,
    ],
  },
  test: {
    root,
    include: ['docs/examples*.test.ts', ...tests],
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
})
