// @vitest-environment happy-dom
import { linkTo } from '@segstore/store'
import { cleanup, render } from '@testing-library/react'
import { memo } from 'react'
import { opaque } from 'segstore'
import { connectReduxDevtools } from 'segstore/devtools'
import { afterEach, describe, expect, it } from 'vitest'
import { fail } from '../../store/test/fixtures'
import { pageOfChanges } from '../src/inspector/changes'
import { preview } from '../src/preview'
import { Search } from '../src/inspector/search'
import { readRecording } from '../src/recording/read'
import { writeRecording } from '../src/recording/write'
import { CollectionRows } from '../src/ui/CollectionRows'
import { ValueTree } from '../src/ui/Preview'
import { opened, setN, shop } from './inspector-fixtures'
import { installExtension } from './redux-extension'

afterEach(cleanup)

const Badge = () => null
const holdingItself = (container, add) => (add(container), opaque(container))
const rowsOf = (store) => linkTo('test', store).parts.get('rows').committed

describe.each([
  ['[opaque Object]', () => holdingItself({}, (it) => (it.a = it.b = it))],
  ['[opaque Array]', () => holdingItself([], (it) => it.push(it, it))],
  ['[opaque Map]', () => holdingItself(new Map(), (it) => it.set(it, it))],
  ['[opaque Set]', () => holdingItself(new Set(), (it) => it.add(it))],
  [
    '[opaque Object]',
    () => opaque(Object.defineProperty({}, 'x', { get: fail, enumerable: true })),
  ],
  ['[DOM div]', () => opaque(render(<p />).container)],
  ['[DOM p]', () => render(<p />).container.firstChild],
  ['[React <b>]', () => <b>text</b>],
  ['[React <Badge>]', () => <Badge />],
  ['[React component]', () => memo(Badge)],
])('%s in a row (%#)', (label, make) => {
  it('shows as its label, and does not unfold', () => {
    expect(preview({ n: make() })).toBe(`{ n: ${label} }`)
    const { container } = render(<ValueTree value={{ n: make() }} />)
    expect([container.textContent, container.querySelector('details')]).toEqual([
      `n: ${label}`,
      null,
    ])
    const table = render(
      <CollectionRows part={{ name: 'rows' }} version={rowsOf(shop([{ id: 0, n: make() }]))} />,
    )
    expect(table.container.textContent).toContain(label)
  })

  it('is searched by its label alone', () => {
    const { root } = rowsOf(shop([{ id: 0, n: make() }]))
    const counts = [label, `n:${label}`, 'text'].map((query) => {
      const search = new Search(query)
      search.advance(root, () => false)
      return search.count(root)
    })
    expect(counts).toEqual([1, 1, 0])
  })

  it('is one patch, and is recorded as its label', async () => {
    const store = shop([{ id: 0, n: make() }])
    const { session, link } = opened(store)
    setN(store, 0, make())
    const { changes } = pageOfChanges(link, session.recording.entries[0], 0)
    expect(changes.map(({ path }) => path)).toEqual([['rows', 0, 'n']])
    const { start, entries } = await readRecording(
      link,
      await writeRecording(link, session.recording),
    )
    for (const moment of [start, entries[0].after])
      expect(moment.get('rows').toArray()).toEqual([{ id: 0, n: label }])
  })

  it('goes to Redux DevTools as its label, and a jump brings back the object', () => {
    const [before, after] = [make(), make()]
    const store = shop([{ id: 0, n: before }])
    const monitor = installExtension()
    connectReduxDevtools(store)
    setN(store, 0, after)
    const { action, state } = monitor.log[1]
    expect([action.patches[0].value, state.rows[0].n, monitor.errors]).toEqual([label, label, []])
    monitor.jump(0)
    expect(store.rows.byKey(0).get().n === before).toBe(true)
  })
})

it('a row that is itself opaque has no fields to list or search', () => {
  const row = opaque(Object.defineProperty({ id: 0 }, 'x', { get: fail, enumerable: true }))
  const version = rowsOf(shop([row]))
  const search = new Search('x:1')
  search.advance(version.root, () => false)
  const { container } = render(<CollectionRows part={{ name: 'rows' }} version={version} />)
  expect([search.count(version.root), container.textContent]).toEqual([
    0,
    expect.stringContaining('[opaque Object]'),
  ])
})
