// @vitest-environment happy-dom
import { linkTo } from '@segstore/store'
import { act, cleanup, fireEvent, render, within } from '@testing-library/react'
import { Profiler, StrictMode, useEffect } from 'react'
import { Subject } from 'rxjs'
import { collection, combine, createStore, fromObservable, inspect, value } from 'segstore'
import { connectReduxDevtools, Inspector } from 'segstore/devtools'
import { byRange, byValue, faceted } from 'segstore/facets'
import { useLive } from 'segstore/react'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { writeRecording } from '../src/recording/write'
import { countedRows, opened, rowsUpTo, setN, shop } from './inspector-fixtures'
import { installExtension } from './redux-extension'
import { coreOf } from '../../store/src/core/core'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
beforeEach(
  () =>
    void vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
    }),
)
// happy-dom lays nothing out. This is room for a grid's titles and twelve rows.
beforeEach(() => void vi.spyOn(HTMLElement.prototype, 'clientHeight', 'get').mockReturnValue(312))
// Steps take no time, unless a test spends some.
const clock = { now: 0 }
beforeEach(() => void vi.spyOn(performance, 'now').mockImplementation(() => clock.now))
afterEach(() => {
  cleanup()
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const ui = () =>
  within(document.querySelector('segstore-inspector').shadowRoot.querySelector('.layer'))
const click = (name, role = 'button') => fireEvent.click(ui().getByRole(role, { name }))
const pass = (ms) => act(() => void vi.advanceTimersByTime(ms))
const slide = (value) => fireEvent.change(ui().getByRole('slider'), { target: { value } })
const table = () =>
  ui()
    .getAllByRole('row')
    .map((row) => [...row.children].map((cell) => cell.textContent))

/** Lets work that runs in slices go on until `check` passes. */
async function until(check) {
  vi.useRealTimers()
  await vi.waitFor(async () => {
    await act(() => new Promise((resolve) => setTimeout(resolve, 250)))
    check()
  }, 30_000)
}

function mount(store, props = { defaultOpen: true }) {
  const onRender = vi.fn()
  const tree = (it) => (
    <StrictMode>
      <Profiler id="inspector" onRender={onRender}>
        <Inspector store={it} {...props} />
      </Profiler>
    </StrictMode>
  )
  const { unmount, rerender } = render(tree(store))
  return { onRender, unmount, switchTo: (other) => rerender(tree(other)) }
}

it('has one listener while closed, and no timer, render or read of a row', () => {
  const { rows, meter } = countedRows(100)
  const store = shop(rows)
  const { onRender } = mount(store, {})
  function workForCommits() {
    onRender.mockClear()
    meter.reads = 0
    for (let i = 0; i < 100; i++) store.page.update((page) => page + 1)
    const timers = vi.getTimerCount()
    pass(10_000)
    const core = coreOf('test', store)
    const listeners = core.listeners.size - 1 + core.closers.size + +core.commits.observed
    return (
      timers + listeners + onRender.mock.calls.length + meter.reads + inspect(store).views.length
    )
  }

  expect(workForCommits()).toBe(0)
  click('Open the Inspector')
  expect(workForCommits()).toBeGreaterThan(0)
  click('Views', 'tab')
  store.page.set(0)
  click('Close the Inspector')
  expect(workForCommits()).toBe(0)

  click('Open the Inspector')
  click('Commits', 'tab')
  expect(table()[1].slice(0, 2)).toEqual(['301', 'page'])
  expect(ui().getByRole('grid').getAttribute('aria-rowcount')).toBe('302')
})

it('holds the last commits from before it was first opened, and reads no row for them', () => {
  const { rows, meter } = countedRows(1000)
  const store = shop(rows)
  mount(store, { limit: 3 })
  meter.reads = 0
  for (const id of [-1, -2, -3, -4])
    store.update(() => store.rows.push({ id, n: 0 }), { label: `add ${id}` })
  expect(meter.reads).toBe(0)
  click('Open the Inspector')
  click('Commits', 'tab')
  expect(table().map((cells) => cells[1])).toEqual([
    'Commit',
    'add -4 rows -4 added',
    'add -3 rows -3 added',
    'add -2 rows -2 added',
  ])
  slide(0)
  expect(store.rows.get().size).toBe(1001)
})

it("holds a commit that the app's first effect makes", () => {
  const store = shop()
  function Loader() {
    useEffect(() => store.update(() => store.page.set(2), { label: 'load' }), [])
    return null
  }
  render([<Loader key="app" />, <Inspector key="tools" store={store} defaultOpen />])
  click('Commits', 'tab')
  expect(table()[1][1]).toBe('load page')
})

it('shows a banner for a jump in Redux DevTools, which its button ends and closing does not', () => {
  const monitor = installExtension()
  const store = shop()
  connectReduxDevtools(store)
  store.page.set(2)
  mount(store)
  for (const page of [3, 4]) store.page.set(page)
  const banner = () => ui().queryByRole('status')?.textContent

  act(() => monitor.jump(2))
  expect(banner()).toBe('Redux DevTools is showing the past, after commit #2.')
  act(() => monitor.jump(-1))
  expect(banner()).toBeUndefined()

  act(() => monitor.jump(0))
  click('Close the Inspector')
  expect(store.page.get()).toBe(1)
  click('Open the Inspector')
  expect(banner()).toBe('Redux DevTools is showing the past, outside this timeline.')
  click('Return to the present')
  expect([banner(), store.page.get()]).toEqual([undefined, 4])
})

it('renders five times for a second of commits, and reads only rows in sight', () => {
  const { rows, meter } = countedRows(100_000)
  const store = shop(rows)
  const { onRender } = mount(store)
  onRender.mockClear()
  meter.reads = 0
  for (let i = 0; i < 200; i++) {
    store.rows.push({ id: -1 - i, n: 0 })
    pass(5)
  }
  expect(onRender).toHaveBeenCalledTimes(5)
  expect(meter.reads).toBeLessThan(1000)
  expect(ui().getByRole('grid').getAttribute('aria-rowcount')).toBe('100201')
})

it('has one host, and an add-on each for timeline and outbox, in StrictMode, and none afterwards', () => {
  const store = shop()
  const { unmount } = mount(store)
  const held = () => [
    document.querySelectorAll('segstore-inspector').length,
    linkTo('test', store).addons.length,
  ]
  expect(held()).toEqual([1, 2])
  unmount()
  expect(held()).toEqual([0, 0])
})

it.each([
  ['closed', () => click('Close the Inspector')],
  ['unmounted', ({ unmount }) => unmount()],
  ['given another store', ({ switchTo }) => switchTo(shop())],
  ['slid to its end', () => slide(1)],
])('returns to the present when it is %s', (_, leave) => {
  const store = shop()
  const mounted = mount(store)
  store.page.set(2)
  pass(200)
  slide(0)
  expect(store.page.get()).toBe(1)
  expect(ui().getByRole('status').textContent).toBe('Showing the past, before commit #1.')
  leave(mounted)
  expect(store.page.get()).toBe(2)
})

it('shows rows of any shape, and values', () => {
  const items = [1n, null, [new Date(NaN)], new Map([['a', new Set([NaN])]]), 'x'.repeat(999)]
  mount(
    createStore({
      page: value({ deep: { a: 1 } }),
      mixed: collection({ items }),
      none: collection(),
    }),
  )
  expect(table().map((cells) => cells[1])).toEqual([
    'Item',
    '1n',
    'null',
    '[Invalid Date]',
    'Map(1) { "a" => Set(1) { NaN } }',
    `"${'x'.repeat(300)}…"`,
  ])
  click('none 0')
  expect(ui().getByRole('grid').textContent).toContain('none is empty.')
  click('page value')
  expect(ui().getByRole('tabpanel').textContent).toContain('deep: { a: 1 }')
})

it('searches, and follows commits', async () => {
  const store = shop(rowsUpTo(500))
  mount(store)
  fireEvent.change(ui().getByRole('searchbox'), { target: { value: 'n:499' } })
  await until(() => expect(table().slice(1)).toEqual([['499', '499', '499']]))
  setN(store, 3, 4990)
  await until(() =>
    expect(table().slice(1)).toEqual([
      ['3', '3', '4990'],
      ['499', '499', '499'],
    ]),
  )
})

it('lists views with their size, subscribers and work, and draws a shared step once', () => {
  const store = shop(rowsUpTo(10))
  const large = store.rows.filtered((row) => row.n > 4).named('large')
  large.subscribe()
  large.subscribe()
  mount(store)
  click('Views', 'tab')
  large.taken(2).subscribe()
  pass(1000)
  expect(table()).toHaveLength(3)
  setN(store, 0, 9)
  pass(200)
  expect(table().slice(1)).toEqual([
    ['large', '–', '–', '6', '1', '0', '2'],
    ['rows.filtered.taken', '–', '–', '2', '1', '0', '1'],
  ])
  const cards = ui().getAllByRole('listitem')
  expect(cards.map((card) => card.querySelector('strong').textContent)).toEqual([
    'rows',
    'large',
    'taken',
  ])
})

it('stays small beside 10,000 byKey subscribers', () => {
  const store = shop(rowsUpTo(10_000))
  for (let id = 0; id < 10_000; id++) store.rows.byKey(id).subscribe()
  mount(store)
  click('Views', 'tab')
  expect(ui().getByRole('tabpanel').textContent).toContain('120 of 10,000 views')
  expect(table().length).toBeLessThan(20)
})

const cardTexts = () =>
  ui()
    .getAllByRole('listitem')
    .map((card) => [...card.children].map((line) => line.textContent.trim()))

it('draws an index once, with a few of its 10,000 lookups, and leaves room for other views', () => {
  const store = shop(rowsUpTo(10_000))
  const byN = store.rows.indexedBy((row) => row.n)
  for (let n = 0; n < 10_000; n++) byN.equal(n).subscribe()
  store.rows.reversed().subscribe()
  store.page.set(2)
  mount(store)
  click('Views', 'tab')
  expect(ui().getByRole('tabpanel').textContent).toContain('5 of 10,001 views')
  expect(table().length).toBeLessThan(20)
  const index = ['indexedBy', '10,000 items', '10,000 lookups']
  const lookup = ['equal', '1 item', '1 subscriber']
  expect(cardTexts().slice(1)).toEqual([
    ['reversed', '10,000 items', '1 subscriber'],
    index,
    lookup,
    lookup,
    lookup,
    lookup,
  ])

  fireEvent.mouseDown(ui().getAllByRole('row')[6])
  expect(cardTexts().slice(1)).toEqual([index, lookup])

  // So many views are looked at by the clock alone.
  store.rows.push({ id: -1, n: 0 })
  pass(200)
  expect(cardTexts()[1]).toEqual(index)
  pass(800)
  expect(cardTexts()[1]).toContain('10,001 items')
})

it("shows the work of a stream's value, and keeps it in sight under a feed", () => {
  const store = shop(rowsUpTo(10))
  const slider = new Subject<number>()
  const test = fromObservable(slider, 0).select((least) => (row) => row.n >= least)
  store.rows.filtered(test).named('large').subscribe()
  mount(store)
  click('Views', 'tab')
  slider.next(3)
  slider.next(6)
  pass(1000)
  expect(table()[1]).toEqual(['large', '–', '–', '4', '10', '10', '1'])
  store.rows.push({ id: 10, n: 10 })
  pass(200)
  expect(table()[1]).toEqual(['large', '–', '–', '5', '1', '10', '1'])
  expect(cardTexts().at(-1)).toEqual([
    'large filtered',
    '5 items',
    'work 1',
    'param. work 10',
    '1 subscriber',
  ])
})

it('shows facets as one step under their counts and rows, which follow time travel', () => {
  const store = shop(rowsUpTo(10))
  const found = faceted(store.rows, {
    least: byRange(
      (row) => row.n,
      store.page.select((page) => [page, null]),
    ),
    odd: byValue((row) => row.n % 2, [1]),
  })
  const seen = []
  found
    .counts('odd')
    .named('parity')
    .subscribe((counts) => seen.push(counts.map((it) => it.value).join()))
  found.rows
    .sortedBy((row) => row.n)
    .taken(2)
    .named('lowest')
    .subscribe()
  mount(store)
  click('Views', 'tab')
  store.page.set(6)
  pass(1000)
  setN(store, 0, 11)
  pass(200)
  // An edit calls each facet's key, and the sort's, for that row alone. The choice judged all ten rows.
  expect(table().slice(1)).toEqual([
    ['parity', '–', '–', '2', '2', '10', '1'],
    ['lowest', '–', '–', '2', '3', '10', '1'],
  ])
  expect(cardTexts().slice(3)).toEqual([
    ['facet "least"'],
    ['facet "odd"'],
    ['faceted', '3 items', 'work 2', 'param. work 10'],
    ['parity counts', '2 items', '1 subscriber'],
    ['sortedBy', '3 items', 'work 1'],
    ['lowest taken', '2 items', '1 subscriber'],
  ])

  slide(0)
  pass(200)
  expect(cardTexts()[5].slice(0, 2)).toEqual(['faceted', '5 items'])
  slide(2)
  pass(200)
  expect(cardTexts()[5].slice(0, 2)).toEqual(['faceted', '3 items'])
  expect(seen).toEqual(['4,5', '2,2', '2,3', '4,5', '2,3'])
})

it("keeps a chosen commit's patches in sight while others arrive", () => {
  const store = shop()
  mount(store, { defaultOpen: true, limit: 2 })
  click('Commits', 'tab')
  setN(store, 1, 10, { label: 'Mine', origin: 'server' })
  pass(200)
  expect(table()[1].slice(0, 3)).toEqual(['1', 'Mine rows 1: n', 'server'])
  fireEvent.mouseDown(ui().getAllByRole('row')[1])
  for (const page of [2, 3, 4]) store.page.set(page)
  pass(200)
  expect(ui().getByRole('listitem').textContent).toBe('replace rows/1/n (key 1) 1 → 10')
  click('Deselect')
  expect(ui().getByRole('listitem').textContent).toBe('replace page 3 → 4')
})

it('shows an import without a commit, and drops one that ends after it was closed', async () => {
  const other = opened(shop(rowsUpTo(7)))
  const file = new File([await writeRecording(other.link, other.session.recording)], 'bug.json')
  other.close()
  const choose = () =>
    fireEvent.change(ui().getByLabelText('Recording'), { target: { files: [file] } })
  const store = shop()
  const sizes = []
  store.rows.count().subscribe((size) => sizes.push(size))
  mount(store)
  choose()
  click('Close the Inspector')
  click('Open the Inspector')
  choose()
  await until(() =>
    expect(ui().getByRole('status').textContent).toContain('the recording bug.json'),
  )
  click('Return to the present')
  expect([sizes, linkTo('test', store).version]).toEqual([[3, 7, 3], 0])
})

it("keeps its keys from the app's shortcuts", () => {
  const onKeyDown = vi.fn()
  render(
    <div onKeyDown={onKeyDown}>
      <Inspector store={shop()} defaultOpen />
    </div>,
  )
  document.body.addEventListener('keydown', onKeyDown)
  fireEvent.keyDown(ui().getByRole('searchbox'), { key: 'z', ctrlKey: true })
  expect(onKeyDown).not.toHaveBeenCalled()
})

it('leaves the app standing when a row cannot be read', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const secret = Object.defineProperty(new (class Secret {})(), 'n', {
    enumerable: true,
    get() {
      throw new Error('no access')
    },
  })
  const store = createStore({ list: collection({ items: [secret] }) })
  const { container } = render(
    <>
      app
      <Inspector store={store} defaultOpen />
    </>,
  )
  expect(ui().getByRole('alert').textContent).toContain('The Inspector stopped: Error: no access')
  expect(container.textContent).toBe('app')
})

/** A callback that takes this many milliseconds at each call. */
const taking =
  (ms, fn) =>
  (...args) => {
    clock.now += ms
    return fn(...args)
  }
const stepTimes = () =>
  cardTexts().flatMap((lines) => {
    const mark = lines.find((line) => /^[\d.]+ ms/.test(line))
    return mark ? `${lines[0]} ${parseFloat(mark)}` : []
  })

it("lights the view whose combine is slow, and keeps a slider's time in sight under a feed", () => {
  const store = shop()
  const slow = combine(
    [store.page.select(taking(2, (page) => page))],
    taking(30, (page) => page),
  )
  slow.named('slow').subscribe()
  store.rows
    .filtered(store.page.select((page) => taking(1, (row) => row.n < page)))
    .named('quick')
    .subscribe()
  mount(store)
  click('Views', 'tab')
  store.page.set(2)
  pass(200)
  const times = () =>
    Object.fromEntries(
      table()
        .slice(1)
        .map((it) => [it[0], it.slice(1, 3)]),
    )
  expect(times()).toEqual({ slow: ['32.0 ms', '32.0 ms'], quick: ['3.0 ms', '3.0 ms'] })
  expect(stepTimes().sort()).toEqual(['quick filtered 3', 'select 2', 'slow combine 30'])
  const lit = ui().getByRole('grid').querySelectorAll('.touched > :first-child')
  expect([...lit].map((cell) => cell.textContent)).toEqual(['slow'])

  setN(store, 0, 9)
  pass(200)
  expect(times()).toEqual({ slow: ['–', '32.0 ms'], quick: ['1.0 ms', '3.0 ms'] })
})

it.each([
  [
    'a chain',
    ({ rows }) => rows.filtered(taking(5, () => true)).mapped(taking(2, (row) => row.n)),
    ['filtered 5', 'mapped 2'],
  ],
  [
    'a sum',
    ({ rows }) => rows.mapped(taking(5, (row) => row.n)).sum(taking(1, (n) => n)),
    ['mapped 5', 'sum 1'],
  ],
  ['switchView', ({ rows }) => rows.byKey(0).switchView(taking(4, () => rows)), ['switchView 4']],
  [
    'groupedBy',
    ({ rows }) =>
      rows.groupedBy(
        () => 1,
        (group) => group.sum(taking(7, (row) => row.n)),
      ),
    ['groupedBy 7'],
  ],
  [
    'extended',
    ({ rows, page }) => rows.extended(() => ({ a: page.select(taking(3, (it) => it)) })),
    ['extended 3'],
  ],
])('gives each step of %s its own time', (_, build, times) => {
  const store = shop(rowsUpTo(1))
  build(store).subscribe()
  mount(store)
  click('Views', 'tab')
  setN(store, 0, 9)
  pass(200)
  expect(stepTimes()).toEqual(times)
})

it('reads no clock for an edit once it is closed', () => {
  const store = shop()
  store.rows
    .filtered((row) => row.n > 1)
    .count()
    .subscribe()
  mount(store)
  click('Close the Inspector')
  performance.now.mockClear()
  setN(store, 0, 9)
  expect(performance.now).not.toHaveBeenCalled()
})

const search = (value) => fireEvent.change(ui().getByRole('searchbox'), { target: { value } })

it('keeps a search and a selected row through other tabs, other parts and a move of the row', async () => {
  const store = shop(rowsUpTo(100).reverse())
  mount(store)
  search('id=7')
  await until(() => expect(table().slice(1)).toEqual([['92', '7', '7']]))
  fireEvent.mouseDown(ui().getAllByRole('row')[1])
  click('page value')
  click('Commits', 'tab')
  store.rows.move(92, 0)
  click('Collections', 'tab')
  click('rows 100')
  await until(() => expect(table().slice(1)).toEqual([['0', '7', '7']]))
  expect(ui().getByRole('searchbox').value).toBe('id=7')
  expect(ui().getByLabelText('Selected row').querySelector('strong').textContent).toBe('rows 7')
})

it('reads no row and sets no timer for a hidden tab', () => {
  const { rows, meter } = countedRows(100)
  const store = shop(rows)
  mount(store)
  click('Views', 'tab')
  click('Commits', 'tab')
  meter.reads = 0
  store.page.set(2)
  pass(200)
  expect([meter.reads, vi.getTimerCount()]).toEqual([0, 0])
})

it('names the part, key and fields of each commit, and finds one edit among many', () => {
  const store = shop(rowsUpTo(100))
  mount(store)
  for (const id of [7, 17, 70]) setN(store, id, -1)
  store.rows.move(0, 5)
  store.rows.removeByKey(7)
  store.rows.pushAll(rowsUpTo(200).slice(100))
  pass(200)
  click('Commits', 'tab')
  const commits = () =>
    table()
      .slice(1)
      .map((cells) => cells[1])
  expect(commits().slice(0, 4)).toEqual([
    'rows 100 added; rows 101 added and over 48 more',
    'rows 7 removed',
    'rows 0 moved',
    'rows 70: n',
  ])
  search('key=7')
  expect(commits()).toEqual(['rows 7 removed', 'rows 7: n'])
  search('key=7 field=n')
  expect(commits()).toEqual(['rows 7: n'])
})

it('drops what subscribers and effects write in answer to travel', () => {
  const store = shop()
  store.page.subscribe((page) => store.rows.updateByKey(0, (row) => void (row.n += page)))
  function Mirror() {
    const page = useLive(store.page)
    useEffect(() => setN(store, 1, page), [page])
    return null
  }
  render(<Mirror />)
  mount(store)
  act(() => store.page.set(5))
  pass(200)
  const link = linkTo('test', store)
  const before = [link.version, store.toJSON()]
  slide(0)
  expect(store.page.get()).toBe(1)
  click('Return to the present')
  expect([link.version, store.toJSON()]).toEqual(before)

  // Subscribers hear of this commit only on the return, and their answer then counts.
  slide(0)
  store.page.set(100)
  click('Return to the present')
  expect(store.toJSON().rows.map((row) => row.n)).toEqual([106, 100, 2])
})

it('keeps input from the page during a jump in Redux DevTools, and says so', () => {
  const monitor = installExtension()
  const store = shop()
  const devtools = connectReduxDevtools(store)
  const onClick = vi.fn()
  const app = render(<button onClick={onClick}>Save</button>)
  store.page.set(2)
  monitor.jump(0)
  fireEvent.click(app.getByText('Save'))
  expect(onClick).not.toHaveBeenCalled()
  expect(app.getByRole('status').textContent).toContain('Redux DevTools is showing the past')

  fireEvent.click(app.getByText('Return to the present'))
  fireEvent.click(app.getByText('Save'))
  expect([store.page.get(), onClick.mock.calls.length]).toEqual([2, 1])
  expect(app.queryByRole('status')).toBeNull()
  monitor.jump(0)
  devtools.close()
  expect(app.queryByRole('status')).toBeNull()
})
