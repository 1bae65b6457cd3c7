import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { Rolldown } from 'tsdown'
import ts from 'typescript'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { readExamples, root } from '../examples/extract.ts'
import { instrument } from '../examples/instrument.ts'
import { apiReport } from './api-report.ts'
import { ADD_ONS, ALARM, APP, bundleApp } from './app-bundle.js'
import { createProject, gitUrlOfWorkingTree, run, runTool } from './projects.ts'

const { temp, tarball } = inject('packed')
const example = readExamples().find((e) => e.page === 'README.md' && e.language === 'ts')
const strictTsc = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--noEmit']

const evaluate = (project, code) => run(project, 'node', '--input-type=module', '--eval', code)
const installed = (project, name) => existsSync(path.join(project, 'node_modules', name))

function writeRunnableExample(project) {
  const claims = readFileSync(path.join(root, 'tooling/examples/claims.ts'), 'utf8')
  const main = `${instrument(example, './claims.js')};__claims.finish(); console.log('finished')`
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext }
  writeFileSync(path.join(project, 'claims.js'), ts.transpile(claims, options))
  writeFileSync(path.join(project, 'main.js'), ts.transpile(main, options))
}

describe.each([
  ['npm pack', async () => tarball],
  ['a git URL', () => gitUrlOfWorkingTree(path.join(temp, 'repository'))],
])('installed in an empty project from %s', (name, source) => {
  const project = path.join(temp, name.replaceAll(' ', '-'))
  beforeAll(async () => void (await createProject(project, await source())))

  it("type-checks the README's example", async () => {
    writeFileSync(path.join(project, 'example.ts'), example.code)
    expect(await runTool(project, 'tsc', ...strictTsc, 'example.ts')).toBe('')
  })

  it("runs the README's example, without React", async () => {
    expect(installed(project, 'react')).toBe(false)
    writeRunnableExample(project)
    expect(await run(project, 'node', 'main.js')).toContain('finished')
  })
})

describe('with its optional peers', () => {
  const project = path.join(temp, 'peers')
  const dist = path.join(project, 'node_modules/segstore/dist')
  const entries = Object.keys(manifest.exports)
    .filter((entry) => entry !== './package.json')
    .map((entry) => path.posix.join('segstore', entry))
  beforeAll(async () => {
    await createProject(project, tarball, '@types/react', ...Object.keys(manifest.peerDependencies))
  })

  it.each(entries)('%s imports, and has sound types', async (entry) => {
    const code = `import * as entry from '${entry}'; console.log(Object.keys(entry).join())`
    expect(await evaluate(project, code)).toMatch(/\w/)
    writeFileSync(path.join(project, 'entry.ts'), code)
    expect(await runTool(project, 'tsc', ...strictTsc, 'entry.ts')).toBe('')
  })

  it('lets a function of a LiveViewMut<T> infer the T of its drafts, not of its frozen rows', async () => {
    const code = `import type { LiveIndexMut, LiveViewMut } from 'segstore'
      declare const view: LiveViewMut<{ tags: string[] }>
      declare function draftOf<T>(source: LiveViewMut<T> | LiveIndexMut<T, number>): T
      draftOf(view.takenMut(1)).tags.push('')
      draftOf(view.indexedByMut(({ tags }) => tags.length)).tags.push('')`
    writeFileSync(path.join(project, 'infer.ts'), code)
    expect(await runTool(project, 'tsc', ...strictTsc, 'infer.ts')).toBe('')
  })

  it('lets a project with `declaration: true` export what the functions return', async () => {
    const code = `import { collection, createHistory, createStore, inspect, value } from 'segstore'
      import { byText, byValue, faceted } from 'segstore/facets'
      import { persist } from 'segstore/persist'
      import { sqlite } from 'segstore/sqlite'
      import { rest, sync, type SaveEach } from 'segstore/sync'
      type Row = { id: number; title: string }
      export const shape = { rows: collection<Row>().keyedBy((r) => r.id), text: value('') }
      export const store = createStore(shape)
      export const facet = byText((r: Row) => r.title, store.text)
      export const found = faceted(store.rows, { facet, id: byValue((r) => r.id, [1]) })
      export const counts = found.counts('id')
      export const index = store.rows.indexedByMut((r) => r.title)
      export const history = createHistory(store)
      export const inspection = inspect(store)
      export const storage = sqlite({ getAllSync: () => [], runSync() {} })
      export const saved = persist(store, { name: 'rows', storage })
      export const failure = saved.status.select((status) => status.error)
      export const issues = failure.get()?.issues
      export const saveEach: SaveEach<Pick<typeof shape, 'rows'>> = rest({ rows: '/rows' })
      export const remote = sync(store, { parts: ['rows'], saveEach })
      export const screen = remote.open(index, 'a')`
    writeFileSync(path.join(project, 'exports.ts'), code)
    expect(await runTool(project, 'tsc', ...strictTsc, '--declaration', 'exports.ts')).toBe('')
  })

  it('has the API of its report', async () => {
    const types = entries.map((entry) => [entry, `${entry.split('/')[1] ?? 'index'}.d.cts`])
    await expect(await apiReport(dist, Object.fromEntries(types))).toMatchFileSnapshot('api.txt')
  })

  describe('an app that imports createStore, collection and useLive', () => {
    const home = path.dirname(dist)

    it('stays under the alarm for its size, minified and gzipped with RxJS and Immer', async () => {
      const { bytes, sources } = await bundleApp(home)
      const origins = sources.map(([source]) => /^(packages\/)?[^/]+/.exec(source)[0])
      expect(origins).toEqual(
        expect.arrayContaining(['rxjs', 'immer', 'packages/store', 'packages/react']),
      )
      expect(bytes).toBeLessThanOrEqual(ALARM)
    })

    it('holds nothing of the other entries', async () => {
      expect(ADD_ONS).toEqual(expect.arrayContaining(['persist', 'testing', 'devtools']))
      expect((await bundleApp(home)).addOns).toEqual([])
    })

    it('holds no SegList, which it does not use', async () => {
      const filesOf = async (app) => (await bundleApp(home, app)).sources.map(([source]) => source)
      const file = 'packages/seglist/src/push-buffer.ts'
      expect(await filesOf(APP)).not.toContain(file)
      expect(await filesOf(`${APP} export { SegList } from 'segstore'`)).toContain(file)
    })

    it.each(ADD_ONS)('is found to hold segstore/%s once it imports that', async (name) => {
      const { addOns } = await bundleApp(home, `${APP} export * from 'segstore/${name}'`)
      expect(addOns).toContainEqual(expect.stringContaining(`packages/${name}/`))
    })
  })

  it.each(['iterable', 'seglist'])('segstore re-exports the very objects of %s', async (name) => {
    const code = `import * as all from 'segstore'; import * as part from 'segstore/${name}'
      console.log(JSON.stringify(Object.keys(part).filter((key) => part[key] !== all[key])))`
    expect(JSON.parse(await evaluate(project, code))).toEqual([])
  })

  it("runs the README's example after a bundler has trusted sideEffects: false", async () => {
    writeRunnableExample(project)
    const output = { file: path.join(temp, 'bundle.mjs'), minify: true }
    await Rolldown.build({ cwd: project, input: 'main.js', platform: 'node', output })
    expect(await run(temp, 'node', output.file)).toContain('finished')
  })
})

describe('without RxJS and Immer', () => {
  const project = path.join(temp, 'bare')
  beforeAll(async () => {
    await createProject(project, tarball)
    for (const name of ['rxjs', 'immer']) {
      rmSync(path.join(project, 'node_modules', name), { recursive: true })
    }
  })

  it.each(['segstore/iterable', 'segstore/seglist'])('%s imports, with types', async (entry) => {
    const code = `import * as entry from '${entry}'; console.log(Object.keys(entry).join())`
    expect(await evaluate(project, code)).toMatch(/\w/)
    writeFileSync(path.join(project, 'entry.ts'), code)
    expect(await runTool(project, 'tsc', ...strictTsc, 'entry.ts')).toBe('')
  })

  it('segstore itself does not', async () => {
    await expect(evaluate(project, "import 'segstore'")).rejects.toThrow('ERR_MODULE_NOT_FOUND')
  })
})

describe('the build', () => {
  it("passes the docs' examples", async () => {
    const config = ['--config', 'tooling/package/built.config.ts']
    const report = await runTool(root, 'vitest', 'run', '--reporter=default', ...config)
    expect(report).toContain('docs/examples.test.ts')
  }, 900_000)
})

describe('the tarball', () => {
  it('passes publint', async () => {
    expect(await runTool(temp, 'publint', 'run', tarball, '--strict')).toContain('All good')
  })

  it('passes are-the-types-wrong', async () => {
    const report = await runTool(temp, 'attw', tarball)
    expect(report).toContain('segstore/iterable')
  })

  it('has no `any` in its types', () => {
    const names = readdirSync(path.join(root, 'dist')).filter((name) => name.endsWith('.d.cts'))
    const found = []
    for (const name of names) {
      const code = readFileSync(path.join(root, 'dist', name), 'utf8')
      const visit = (node) => {
        if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(`${name}: ${node.parent.getText()}`)
        ts.forEachChild(node, visit)
      }
      visit(ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true))
    }
    expect(names).toContain('index.d.cts')
    expect(found).toEqual([])
  })
})

it('the lockfile has no download addresses', () => {
  const lines = readFileSync(path.join(root, 'pnpm-lock.yaml'), 'utf8').split('\n')
  const addresses = lines.filter(
    (line) => /tarball:|:\/\//.test(line) && !/^\s*deprecated:/.test(line),
  )
  expect(addresses).toEqual([])
})
