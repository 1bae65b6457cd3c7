// @vitest-environment happy-dom
import { linkTo } from '@segstore/store'
import { act, cleanup, fireEvent, render, within } from '@testing-library/react'
import { StrictMode } from 'react'
import { Inspector } from 'segstore/devtools'
import { Refusal } from 'segstore/sync'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { serverOf } from '../src/server'
import { rowsUpTo, setN, shop } from './inspector-fixtures'
import { synced } from './sync-fixtures'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => {
  cleanup()
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const ui = () =>
  within(document.querySelector('segstore-inspector').shadowRoot.querySelector('.layer'))
const pass = (ms = 200) => act(() => vi.advanceTimersByTimeAsync(ms))
const texts = (role) =>
  ui()
    .queryAllByRole(role)
    .map((it) => it.textContent)
const table = () =>
  ui()
    .getAllByRole('row')
    .slice(1)
    .map((row) => [...row.children].map((cell) => cell.textContent))
const reason = () => ui().getByText(/^It waits/).textContent
const openTab = () => fireEvent.click(ui().getByRole('tab', { name: /Pending/ }))

const mount = (store) =>
  render(
    <StrictMode>
      <Inspector store={store} defaultOpen />
    </StrictMode>,
  )

function setUp(items?, options?) {
  const store = shop(items)
  const server = synced(store, options)
  const { unmount } = mount(store)
  openTab()
  return { store, unmount, ...server }
}

it('has the tab only while the store is synced, whenever that begins and ends', async () => {
  const store = shop()
  mount(store)
  const three = ['Collections', 'Views', 'Commits']
  expect(texts('tab')).toEqual(three)
  const { remote } = synced(store)
  await pass()
  expect(texts('tab')).toEqual([...three, 'Pending 0'])
  fireEvent.keyDown(ui().getByRole('tablist'), { key: 'End' })
  ui().getByText('The server has answered every commit.')

  remote.close()
  await pass()
  expect(texts('tab')).toEqual(three)
  expect(ui().getByRole('tab', { selected: true }).textContent).toBe('Collections')

  const { saves } = synced(store)
  setN(store, 1, 10)
  await pass()
  expect(texts('tab').at(-1)).toBe('Pending 1')
  saves[0].resolve()
  await pass()
  expect(texts('tab').at(-1)).toBe('Pending 0')
})

it('says why each commit waits, from its first try to its answer', async () => {
  const { store, saves } = setUp()
  setN(store, 1, 10, { label: '<b>Ten</b>' })
  store.rows.pushAll(rowsUpTo(6).slice(3))
  await pass()
  expect(table()).toEqual([
    ['<b>Ten</b>', 'rows 1: n', 'for its answer'],
    ['no label', 'rows 3 and 2 more', 'behind an earlier commit'],
  ])
  ui().getByText(`id ${saves[0].id}`)

  saves[0].reject(new TypeError('fetch failed', { cause: new Error('ECONNREFUSED') }))
  await pass()
  const failed = 'Its last try failed: fetch failed (ECONNREFUSED)'
  expect(reason()).toBe(`It waits to be tried again. ${failed}`)
  // The second try changes neither the store nor the status.
  await pass(600)
  expect(reason()).toBe(`It waits for its answer. ${failed}`)

  saves[1].resolve()
  await pass()
  expect(table()).toEqual([['no label', 'rows 3 and 2 more', 'for its answer']])
  expect(texts('status')).toEqual([])
})

it('says when a commit waits for storage', async () => {
  const { store, saves } = setUp()
  const flush = () => new Promise(() => {})
  const records = { keep() {}, changed() {} }
  const storage = { loaded: true, records, flush, lock: (_, work) => work() }
  linkTo('test', store).attach({ role: 'storage', partNames: new Set(['rows']), storage }, 'test')
  setN(store, 1, 10)
  await pass()
  expect(reason()).toBe('It waits for storage or another tab.')
  expect(saves).toEqual([])
})

it('shows the last fault, with nothing pending too, until it is over', async () => {
  const { store, remote, saves } = setUp()
  setN(store, 1, 10)
  await pass()
  saves[0].reject(new Refusal('Too large.'))
  await pass()
  expect(texts('status')).toEqual(['Last fault: Too large.'])

  expect(() =>
    remote.receive(() => {
      throw { status: 500 }
    }),
  ).toThrow()
  await pass()
  expect(texts('status')).toEqual(['Last fault: { status: 500 }'])

  await remote.load(
    () => [],
    () => {},
  )
  await pass()
  expect(texts('status')).toEqual([])
})

it("shows each kind of change, and a long commit's rows by the page", async () => {
  const { store } = setUp(rowsUpTo(120), { parts: ['rows', 'page'] })
  store.update(() => {
    store.rows.removeByKey(0)
    store.rows.updateByKey(1, (row) => void (row.n = 10))
    store.rows.push({ id: 120, n: 0 })
    store.page.set(2)
  })
  store.rows.move(5, 0)
  store.rows.updateEach((row) => void row.n++)
  await pass()
  expect(texts('listitem').sort()).toEqual([
    'insert rows 120 { id: 120, n: 0 }',
    'remove rows 0 { id: 0, n: 0 }',
    'update page 1 → 2',
    'update rows 1 n: 1 → 10',
  ])
  fireEvent.keyDown(ui().getByRole('grid'), { key: 'ArrowDown' })
  expect(texts('listitem')).toEqual(['move rows 6 to the start'])
  fireEvent.keyDown(ui().getByRole('grid'), { key: 'End' })
  expect(texts('listitem')).toHaveLength(50)
  fireEvent.click(ui().getByRole('button', { name: 'Last' }))
  ui().getByText('Rows 101 to 120 of 120')
  expect(texts('listitem')).toHaveLength(20)
})

it('lists 10,000 new commits once, and renders those in sight', async () => {
  const { store } = setUp()
  const { sender } = serverOf(linkTo('test', store))
  const { waitsFor } = sender
  let looks = 0
  sender.waitsFor = (pending) => {
    if (++looks > 20_000) throw new Error('The list is built for each commit.')
    return waitsFor.call(sender, pending)
  }
  for (let id = 3; id < 10_003; id++) store.rows.push({ id, n: 0 })
  await pass()
  expect(texts('tab').at(-1)).toBe('Pending 10,000')
  expect(looks).toBeLessThan(10_010)
  expect(table().length).toBeLessThan(50)
}, 30_000)

it('lets go of the outbox when it is unmounted', async () => {
  const { store, saves, unmount } = setUp()
  const link = linkTo('test', store)
  unmount()
  const looks = vi.spyOn(serverOf(link).sender, 'waitsFor')
  setN(store, 1, 10)
  await pass(0)
  expect(saves).toHaveLength(1)
  // The one timer is the timeout of the save.
  expect([looks.mock.calls.length, vi.getTimerCount(), link.addons.length]).toEqual([0, 1, 1])
})
