// The packed package in the tools that teams have. They share one project, which is CommonJS.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { chromium } from '@playwright/test'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { launchOptions } from '../browser/chromium.ts'
import { createProject, run, runTool } from './projects.ts'

const PINNED = `
  @types/jest@30.0.0 @types/react@19.3.4 immer@11.2.15 jest@30.5.2 jest-environment-jsdom@30.5.2
  next@16.5.3 react@19.3.1 react-dom@19.3.1 rxjs@7.8.2 ts-jest@29.4.15 typescript@6.0.3
  webpack@5.114.1 yjs@13.6.33
`.match(/\S+/g)

const { temp, tarball } = inject('packed')
const readPage = (page) => readFileSync(path.join(import.meta.dirname, '../..', page), 'utf8')
const project = path.join(temp, 'tools')
const entries = Object.keys(manifest.exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => path.posix.join('segstore', entry))

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(project, name)), { recursive: true })
    writeFileSync(path.join(project, name), text)
  }
}
const read = (name) => readFileSync(path.join(project, name), 'utf8')
const bin = (name, ...args) => run(project, path.join(project, 'node_modules/.bin', name), ...args)
const node = async (...args) => JSON.parse(await run(project, 'node', ...args))

/** Opens a built site, and answers every request from its files. `errors` gathers what the page throws. */
async function inChromium(folder, work) {
  const browser = await chromium.launch(launchOptions)
  try {
    const tab = await browser.newPage()
    const errors = []
    tab.on('pageerror', (error) => errors.push(error))
    await tab.route('**', (route) => {
      const { pathname } = new URL(route.request().url())
      const file = path.join(project, folder, pathname === '/' ? 'index.html' : pathname)
      return existsSync(file) ? route.fulfill({ path: file }) : route.abort()
    })
    await tab.goto('http://localhost/')
    await work(tab, errors)
  } finally {
    await browser.close()
  }
}

beforeAll(async () => {
  await createProject(project, tarball, ...PINNED)
  write({ 'package.json': '{ "private": true }' })
})

/** Edits a row, and shares it between two documents. It needs `segstore`, `bindYjs` and `Y`. */
const SHARE = `
  function share() {
    const [a, b] = [[{ id: 1, tags: ['a'] }], []].map((items) => ({
      store: segstore.createStore({ rows: segstore.collection({ items }).keyedBy((row) => row.id) }),
      doc: new Y.Doc(),
    }))
    bindYjs(a.store, a.doc)
    a.store.rows.updateByKey(1, (row) => void row.tags.push('b'))
    Y.applyUpdate(b.doc, Y.encodeStateAsUpdate(a.doc))
    bindYjs(b.store, b.doc)
    return b.store.rows.get().toArray()
  }`
const SHARED = [{ id: 1, tags: ['a', 'b'] }]
const IMPORTS = `import * as segstore from 'segstore'; import { bindYjs } from 'segstore/yjs'; import * as Y from 'yjs'`
const REQUIRES = `const segstore = require('segstore'), { bindYjs } = require('segstore/yjs'), Y = require('yjs')`
const RUNTIMES = `globalThis[Symbol.for('segstore.runtimes')].length`

describe('Node', () => {
  it.each(['import', 'require'])(
    'has one copy of each entry when %s comes first',
    async (first) => {
      write({
        'both.mjs': `import { createRequire } from 'node:module'
        const require = createRequire(import.meta.url)
        const differing = []
        for (const entry of ${JSON.stringify(entries)}) {
          ${first === 'require' ? 'require(entry)' : ''}
          const imported = await import(entry)
          for (const name in imported) if (require(entry)[name] !== imported[name]) differing.push(name)
        }
        console.log(JSON.stringify({ differing, runtimes: ${RUNTIMES} }))`,
      })
      // Each form of `bindYjs` goes with that form of Yjs.
      expect(await node('both.mjs')).toEqual({ differing: ['bindYjs'], runtimes: 1 })
    },
  )

  describe.each(['development', 'production'])('in %s', (mode) => {
    it.each([
      ['an ES module', 'share.mjs', IMPORTS, []],
      ['CommonJS', 'share.cjs', REQUIRES, []],
      ['CommonJS before 20.19', 'share.cjs', REQUIRES, ['--no-experimental-require-module']],
    ])('shares a store from %s, with one Yjs and one RxJS', async (_, file, head, flags) => {
      write({
        'mode.cjs': `process.env.NODE_ENV = '${mode}'
          globalThis.complaints = []
          console.error = console.warn = (text) => complaints.push(text)`,
        [file]: `${head}; ${SHARE}
          ${head === IMPORTS ? `import { Observable } from 'rxjs'` : `const { Observable } = require('rxjs')`}
          const { rows, commits } = segstore.createStore({ rows: segstore.collection({ items: [{ a: 1 }, { a: 2 }] }) })
          const patches = []
          commits.subscribe((commit) => patches.push(...commit.patches))
          rows.updateEach((row) => { if (row.a > 1) row.a++ })
          const isObservable = commits instanceof Observable
          console.log(JSON.stringify({ rows: share(), patches, complaints, isObservable, runtimes: ${RUNTIMES} }))`,
      })
      expect(await node(...flags, '--require', './mode.cjs', file)).toEqual({
        rows: SHARED,
        patches: [{ op: 'replace', path: ['rows', 1, 'a'], value: 3 }],
        complaints: [],
        isObservable: true,
        runtimes: 1,
      })
    })

    it('prints views and snapshots', async () => {
      const code = `const { collection, createStore, range } = require('segstore')
        const { rows } = createStore({ rows: collection({ items: [1, 2] }) })
        console.log(rows.reversed(), rows.get(), range(0, 3))`
      expect(
        await run(project, 'node', '--eval', `process.env.NODE_ENV = '${mode}'; ${code}`),
      ).toBe('LiveView rows.reversed() Snapshot(2) [ 1, 2 ] View(3) range()\n')
    })

    it.each([
      ['CommonJS', []],
      ['CommonJS before 20.19', ['--no-experimental-require-module']],
    ])("edits drafts from %s, without Immer's development build", async (_, flags) => {
      write({
        'drafts.cjs': `process.env.NODE_ENV = '${mode}'
          const { collection, createStore, opaque } = require('segstore')
          const items = [{ list: [{ n: 1 }, { n: 2 }], same: {}, map: new Map([[1, { n: 1 }]]) }, { n: 1 }]
          const { rows, commits } = createStore({ rows: collection({ items }) })
          const [before] = rows.get()
          const paths = []
          commits.subscribe(({ patches }) => paths.push(...patches.map(({ path }) => path.join('/'))))
          const ref = opaque({})
          rows.updateAt(0, (row) => {
            row.list[0].n++
            row.map.get(1).n++
            row.ref = ref
            row.wrapped = Object.freeze([row.same])
          })
          rows.updateAt(1, (row) => void row.n++)
          const [after, flat] = rows.get()
          console.log(JSON.stringify({
            values: [after.list[0].n, after.map.get(1).n, flat.n, before.list[0].n],
            shared: [after.list[1] === before.list[1], after.wrapped[0] === before.same, after.ref === ref],
            paths: paths.sort(),
            development: Object.keys(require.cache).filter((file) => file.includes('development')),
          }))`,
      })
      expect(await node(...flags, 'drafts.cjs')).toEqual({
        values: [2, 2, 2, 1],
        shared: [true, true, true],
        paths: ['0/list/0/n', '0/map/1/n', '0/ref', '0/wrapped', '1/n'].map((it) => `rows/${it}`),
        development: [],
      })
    })
  })
})

describe('Jest', () => {
  async function jest(...args) {
    const report = JSON.parse(await bin('jest', '--json', '--runInBand', '--no-cache', ...args))
    return report.numPassedTests
  }

  it.each(['node', 'jsdom'])('needs no configuration in %s', async (environment) => {
    write({
      'plain.test.js': `${REQUIRES}; ${SHARE}
        const { checkView, record } = require('segstore/testing')
        const listOf = (...names) =>
          segstore.createStore({ list: segstore.collection({ items: names.map((name) => ({ name })) }) }).list

        test.each(${JSON.stringify(entries)})('%s loads', (entry) => {
          expect(Object.keys(require(entry))).not.toEqual([])
          expect(${RUNTIMES}).toBe(1)
        })
        test('shares', () => expect(share()).toEqual(${JSON.stringify(SHARED)}))
        test('compares snapshots by their rows, and shows them', () => {
          const some = listOf('Oslo', 'Rome').filtered((row) => row.name !== 'Rome').get()
          expect(some).toEqual(listOf('Oslo').get())
          expect(() => expect(some).toEqual(listOf('Lima').get())).toThrow(/Lima[^]*Oslo/)
        })
        test('compares snapshots whose row ids differ', () => {
          const [a, b] = [listOf('Lima', 'Oslo', 'Rome').skipped(1), listOf('Rome', 'Oslo').reversed()]
          expect(a.get().idAt(1)).not.toBe(b.get().idAt(1))
          const shapes = [
            (list) => list,
            (list) => list.groupedBy((row) => row.name.length),
            (list) => list.extended(() => ({ all: list })),
          ]
          for (const shape of shapes) {
            expect(shape(a).get()).toEqual(shape(b).get())
            expect({ rows: shape(a).get() }).toStrictEqual({ rows: shape(b).get() })
            expect({ rows: shape(a).get() }).toMatchObject({ rows: shape(b).get() })
            expect(shape(a).get()).not.toEqual(shape(listOf('Oslo', 'Bern')).get())
          }
        })
        test('records and checks a view', async () => {
          const list = listOf('Oslo')
          let end = '!'
          const names = list.mapped((row) => row.name + end)
          const seen = record(names.toArray())
          setTimeout(() => list.push({ name: 'Rome' }))
          expect(await seen.next()).toEqual(['Oslo!', 'Rome!'])
          checkView(names)
          end = '?'
          expect(() => checkView(names)).toThrow('Oslo?')
          expect(() => list.removeAt(9)).toThrow(segstore.StoreError)
        })`,
    })
    expect(await jest('--env', environment, 'plain.test.js')).toBe(entries.length + 4)
  })

  it('runs the example of docs/testing.md', async () => {
    write({ 'example.test.js': /```js\n(const [^]*?)```/.exec(readPage('docs/testing.md'))[1] })
    expect(await jest('example.test.js')).toBe(1)
  })

  it('runs TypeScript with ts-jest', async () => {
    const compilerOptions = {
      module: 'commonjs',
      target: 'es2022',
      strict: true,
      skipLibCheck: true,
      types: ['jest'],
    }
    write({
      'typed/tsconfig.json': JSON.stringify({ compilerOptions }),
      'typed/jest.config.js': `module.exports = { preset: 'ts-jest' }`,
      'typed/typed.test.ts': `import { collection, createStore } from 'segstore'
        import { record } from 'segstore/testing'
        test('counts', () => {
          const { list } = createStore({ list: collection({ items: [1] }) })
          const seen = record(list.count())
          list.push(2)
          // @ts-expect-error The types were found.
          expect(list.missing).toBeUndefined()
          expect(seen.values).toEqual([1, 2])
        })`,
    })
    expect(await jest('--config', 'typed/jest.config.js')).toBe(1)
  })
})

describe('TypeScript', () => {
  const strict = ['--strict', '--target', 'es2022', '--noEmit']
  beforeAll(() =>
    write({
      'made.cts': `${entries.map((entry, i) => `export * as entry${i} from '${entry}'`).join('\n')}
        import { collection, createStore } from 'segstore'
        export const snapshot = createStore({ list: collection<number>() }).list.get()`,
      'taken.mts': `import type { Snapshot } from 'segstore'
        import { snapshot } from './made.cjs'
        export const same: Snapshot<number> = snapshot`,
    }),
  )

  it('finds every entry with node10', async () => {
    const old = [
      '--module',
      'commonjs',
      '--moduleResolution',
      'node10',
      '--ignoreDeprecations',
      '6.0',
    ]
    expect(await bin('tsc', ...strict, ...old, 'made.cts')).toBe('')
  })

  it('finds every entry with node16, and has one Snapshot for both forms', async () => {
    expect(await bin('tsc', ...strict, '--module', 'node16', 'taken.mts')).toBe('')
  })
})

describe('a bundle that both imports and requires', () => {
  beforeAll(() =>
    write({
      'bundled/required.cjs': `${REQUIRES}; exports.all = [segstore.StoreError, bindYjs, Y.Doc]`,
      'bundled/both.mjs': `${IMPORTS}; ${SHARE}
        import { all } from './required.cjs'
        const same = [segstore.StoreError, bindYjs, Y.Doc].map((it, i) => it === all[i])
        console.log(JSON.stringify({ same, rows: share(), runtimes: ${RUNTIMES} }))`,
      'bundled/small.mjs': `import { range } from 'segstore'; console.log(range(0, 4).sum())`,
    }),
  )

  const bundlers = {
    esbuild: (input, output) =>
      runTool(
        project,
        'esbuild',
        input,
        '--bundle',
        '--minify',
        '--format=esm',
        `--outfile=${output}`,
      ),
    async Vite(input, output) {
      const rolldownOptions = { input, output: { entryFileNames: output } }
      const build = { outDir: 'vite', emptyOutDir: false, modulePreload: false, rolldownOptions }
      write({ 'vite.config.mjs': `export default ${JSON.stringify({ build })}` })
      await runTool(project, 'vite', 'build')
      write({ [output]: read(`vite/${output}`) })
    },
    webpack(entry, filename) {
      const config = { mode: 'production', entry, output: { path: project, filename } }
      const code = `require('webpack')(${JSON.stringify(config)}, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
      })`
      return run(project, 'node', '--eval', code)
    },
  }

  it.each(Object.keys(bundlers))(
    'has one copy with %s, which drops what is unused',
    async (name) => {
      const [both, small] = [`${name}-both.mjs`, `${name}-small.mjs`]
      await bundlers[name]('./bundled/both.mjs', both)
      expect(await node(both)).toEqual({ same: [true, true, true], rows: SHARED, runtimes: 1 })
      await bundlers[name]('./bundled/small.mjs', small)
      expect(await node(small)).toBe(6)
      expect(read(both)).toContain('UNKNOWN_KEY')
      expect(read(small)).not.toContain('UNKNOWN_KEY')
    },
  )
})

it('a Vite app for production throws the whole message, with a stack that needs no source map', async () => {
  write({
    'thrower/index.html': '<script type="module" src="./main.js"></script>',
    'thrower/main.js': `import { collection, createStore } from 'segstore'
      const store = createStore({ list: collection({ items: [{ id: 1 }] }).keyedBy((row) => row.id) })
      Error.stackTraceLimit = 50
      setTimeout(() => store.list.updateByKey(7, () => {}))
      setTimeout(() => store.list.mapped(() => store.list.get()).get())`,
  })
  await runTool(project, 'vite', 'build', 'thrower')
  expect(readdirSync(path.join(project, 'thrower/dist/assets'))).toEqual([
    expect.stringMatching(/\.js$/),
  ])
  await inChromium('thrower/dist', async (tab, errors) => {
    await expect.poll(() => errors.length).toBe(2)
    const methodsOf = ({ stack }) => stack.match(/(?<=^ +at \S+\.)\w+(?= )/gm)
    expect(errors[0].message).toBe('list.updateByKey: no item has key 7. Use upsert() to add one.')
    expect(methodsOf(errors[0])).toEqual(expect.arrayContaining(['writeByKey', 'updateByKey']))
    expect(errors[1].message).toContain('Callbacks must be pure')
    expect(methodsOf(errors[1])).toEqual(expect.arrayContaining(['compute', 'window', 'read']))
  })
})

describe('React Server Components', () => {
  it("finds 'use client' on both forms of the React entries, and on no other", () => {
    const files = Object.values(manifest.exports).flatMap((forms) =>
      typeof forms === 'string' ? [] : [forms.default, forms.require],
    )
    const directive = /^("use strict";\s*)?"use client";/
    const marked = files.filter((file) => directive.test(read(`node_modules/segstore/${file}`)))
    expect(marked.map((file) => path.basename(file)).sort()).toEqual([
      'devtools.cjs',
      'devtools.js',
      'react.cjs',
      'react.js',
    ])
  })

  it('builds the Next app of docs/react.md, which renders on the server and hydrates', async () => {
    for (const [, code, name] of readPage('docs/react.md').matchAll(
      /```jsx?\n(\/\/ (app\/\S+)\n[^]*?)```/g,
    ))
      write({ [`site/${name}`]: code })
    write({
      'site/next.config.js': `module.exports = { output: 'export', turbopack: { root: ${JSON.stringify(project)} } }`,
      'site/app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
      // A server component may name a client component of the package.
      'site/app/inspector/page.js': `import { Inspector } from 'segstore/devtools'
        export default () => <p>{typeof Inspector}</p>`,
    })
    await bin('next', 'build', 'site')
    expect(read('site/out/index.html')).toMatch(/<h1>2 flights<\/h1>.*SEA.*JFK/)

    await inChromium('site/out', async (tab, errors) => {
      await tab.waitForFunction(() => Object.keys(document.querySelector('button')).length > 0)
      await tab.getByRole('button', { name: 'Remove SEA' }).click()
      await tab.getByRole('button', { name: 'Remove SEA' }).waitFor({ state: 'detached' })
      expect(await tab.getByRole('button').allTextContents()).toEqual(['Remove JFK'])
      expect(errors).toEqual([])
    })
  })
})
