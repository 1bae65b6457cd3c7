import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { buildPage, engines } from '../../../../tooling/browser/engines/index.ts'
import config from '../../vite.config.ts'
import { startSite } from './site.ts'
import { openPage } from './tab.ts'

// The core of the storage tests, for the browsers that Playwright cannot drive as they are installed.
// The functions given to `run` and `leave` run in the page, whose globals are in ../page/main.ts.

const files = await buildPage(config, `${import.meta.dirname}/../page`)

describe.each(engines)('%s', (engine, startBrowser) => {
  let browser, site, page

  async function newTab() {
    const page = await openPage(browser, site.url)
    onTestFinished(page.close)
    return page
  }

  beforeAll(async () => void (browser = await startBrowser()))
  afterAll(() => browser?.stop())
  beforeEach(async () => {
    site = await startSite(files)
    onTestFinished(site.stop)
    page = await newTab()
  })

  it('finds after a reload what was saved, with its types', async () => {
    const saved = await page.run(async () => {
      await start({ todos: rowsOf(3000), notes: ['a'] })
      store.todos.removeByKey(1)
      store.todos.move(0, 2)
      store.todos.updateByKey(7, (it) => void (it.at = new Date(5)))
      store.notes.pushAll([new Map([[1, new Set([2n])]]), NaN])
      store.prefs.set({ size: 2 })
      await tab.flush()
      return tagged(store.toJSON())
    })
    await page.leave(() => location.reload())
    expect(await page.run(() => start().then(() => tagged(store.toJSON())))).toEqual(saved)
    expect((await page.state()).todos.slice(0, 3)).toEqual([{ id: 2 }, { id: 3 }, { id: 0 }])
  })

  it('compacts its log, and loses nothing by it', async () => {
    const { base, last } = await page.run(async () => {
      await start({ notes: [noise(400_000), 'kept'] })
      await tab.flush()
      store.notes.removeAt(0)
      await tab.close()
      return headOf('db')
    })
    expect(base).toBe(last)
    expect((await page.reloaded()).notes).toEqual(['kept'])
  })

  it('keeps an edit that a reload follows at once, and keeps it once', async () => {
    const moments = ['loading', 'loaded', 'in flight', 'pagehide', 'loading']
    for (const moment of moments) {
      await page.leave(async (moment) => {
        const ready = start()
        if (moment !== 'loading') await ready
        if (moment === 'in flight') {
          store.todos.push({ id: 1 })
          await new Promise((sent) => spyOn('add', sent))
        }
        if (moment === 'pagehide') addEventListener(moment, () => store.notes.push(moment))
        else store.notes.push(moment)
        location.reload()
      }, moment)
    }
    await page.run(() => start())
    expect(await page.state()).toEqual({ todos: [{ id: 1 }], notes: moments, prefs: {} })
  })

  it('keeps two tabs in step', async () => {
    const other = await newTab()
    for (const it of [page, other]) await it.run(() => start({ todos: [{ id: 1 }] }))
    await page.run(() => void store.notes.push('first'))
    await expect.poll(async () => (await other.state()).notes).toEqual(['first'])

    // The database is held meanwhile, so that neither tab can know of the other's write.
    await page.run(
      () =>
        new Promise((held) => {
          window.holding = true
          withDatabase('db', async (db) => {
            const { store } = db.transaction('head', 'readwrite')
            while (holding) held(await store.count())
          })
        }),
    )
    const write = (field) => {
      store.todos.updateByKey(1, (it) => void (it[field] = true))
      store.notes.push(field)
    }
    await page.run(write, 'a')
    await other.run(write, 'b')
    await page.run(() => (holding = false))
    for (const it of [page, other]) {
      await expect.poll(async () => (await it.state()).notes.length).toBe(3)
      await expect.poll(it.status).toBe('saved')
    }
    const state = await page.state()
    expect(state.todos).toEqual([{ id: 1, a: true, b: true }])
    expect(state.notes.toSorted()).toEqual(['a', 'b', 'first'])
    expect(await other.state()).toEqual(state)
    expect(await other.reloaded()).toEqual(state)
  })

  it('migrates once, and stops a tab on the older version', async () => {
    const old = await newTab()
    await old.run(() => start({ notes: ['a'] }).then(tab.flush))
    const calls = await page.run(async () => {
      const calls = []
      function migrate({ notes }, from) {
        calls.push(from)
        return { notes: notes.map((text) => ({ text })) }
      }
      await start({}, { version: 2, migrate })
      await reopened({ name: 'db', version: 2, migrate })
      return calls
    })
    expect(calls).toEqual([1])
    await expect.poll(old.status).toBe('NEWER_VERSION')
    expect(await old.run(() => codeOf(tab.flush(store.notes.push('late'))))).toBe('NEWER_VERSION')
    expect((await page.reloaded({}, { version: 2 })).notes).toEqual([{ text: 'a' }])
  })

  it('stops every tab at clearStorage, and then starts over', async () => {
    const pages = [page, await newTab()]
    for (const it of pages) await it.run(() => start({ notes: ['old'] }).then(tab.flush))
    await page.run(() => clearStorage('db'))
    for (const it of pages) {
      expect(await it.status()).toBe('CLEARED')
      expect(await it.run(() => codeOf(tab.flush(store.notes.push('late'))))).toBe('CLEARED')
    }
    expect((await page.reloaded({ notes: ['new'] })).notes).toEqual(['new'])
  })

  /** Makes a commit with the `odd` value between two others, and tells what became of them. */
  async function saveAround(odd) {
    await page.run(() => start())
    await page.run(`() => void (window.odd = ${odd})`)
    return page.run(async () => {
      store.todos.push({ id: 1 })
      store.update(() => [store.todos.push({ id: 2, odd }), store.notes.push('with')])
      store.todos.push({ id: 3 })
      const error = await tab.flush().catch(({ code, message }) => `${code} ${message}`)
      const { todos, notes } = await reopened({ name: 'db' })
      return { error, stored: [todos.map(({ id }) => id), notes] }
    })
  }

  async function expectHeldBack({ error, stored }) {
    expect(error).toMatch(/^NOT_STORABLE persist: todos holds .* at odd, /)
    expect(stored).toEqual([[1, 3], []])
    await page.run(() => void store.todos.set(1, { id: 2 }))
    await expect.poll(page.status).toBe('saved')
    const todos = [{ id: 1 }, { id: 2 }, { id: 3 }]
    expect(await page.reloaded()).toEqual({ todos, notes: ['with'], prefs: {} })
  }

  it('holds back only the commit of a row that cannot be stored', async () => {
    await expectHeldBack(await saveAround('() => {}'))
  })

  it('stores a Blob, or holds back only its commit where the browser refuses it', async () => {
    const takesBlobs = await page.run(() =>
      withDatabase('probe', async (db) => db.put('log', new Blob(['text']), 1), 1).then(
        () => true,
        () => false,
      ),
    )
    const outcome = await saveAround(`new Blob(['text'])`)
    if (engine === 'WebKit' && !takesBlobs) return expectHeldBack(outcome)
    expect(outcome).toEqual({ stored: [[1, 2, 3], ['with']] })
    await page.reloaded()
    expect(await page.run(() => store.todos.byKey(2).get().odd.text())).toBe('text')
  })

  it('keeps pending commits over a reload, and sends each once', async () => {
    await page.leave(async () => {
      await startSynced()
      const id = temporaryKey()
      await tab.flush(store.todos.push({ id, title: 'parent' }))
      store.todos.push({ id: temporaryKey(), title: 'child', parent: id })
      location.reload()
    })
    await page.run(() => startSynced())
    expect((await page.state()).todos.map(({ title }) => title)).toEqual(['parent', 'child'])
    expect(site.applied).toEqual([])

    site.up = true
    await page.run(() => dispatchEvent(new Event('online')))
    await expect.poll(() => page.run(() => remote.status.get().state)).toBe('saved')
    const todos = [
      { id: 100, title: 'parent' },
      { id: 101, title: 'child', parent: 100 },
    ]
    expect((await page.state()).todos).toEqual(todos)
    expect(site.applied).toMatchObject([{ title: 'parent' }, { title: 'child', parent: 100 }])
    await page.run(() => tab.flush())
    expect((await page.reloaded()).todos).toEqual(todos)
  })
})
