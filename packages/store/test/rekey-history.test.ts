import { createHistory } from 'segstore'
import { describe, expect, it } from 'vitest'
import { held } from '../../live/test/collected'
import { pending, table } from './fixtures'
import { idsOf } from './keyed-writes'

const START = '1:1 2:2 3:3'

function setUp() {
  const { store, rows } = table()
  const history = createHistory(store)
  const text = () =>
    rows
      .get()
      .map(({ id, n }) => `${id}:${n}`)
      .join(' ')
  return {
    store,
    rows,
    history,
    text,
    theirs: (recipe) => store.update(recipe, { origin: 'server' }),
    rekey: (from, id, fields?) => rows.rekey(from, { ...rows.byKey(from).get(), id, ...fields }),
    /** The rows after each undo, or redo, until there is none. */
    walk(way) {
      const seen = []
      while (history[way]()) seen.push(text())
      return seen
    },
  }
}

describe('history and a rekey', () => {
  it.each([{ history: false }, { origin: 'server' }])(
    'follows the row to its new key, after %o',
    (options) => {
      const { store, rows, rekey, walk } = setUp()
      rows.push({ id: -1, n: 0 })
      rows.updateByKey(-1, (row) => void row.n++)
      rows.move(3, 0)
      const ids = idsOf(rows)
      store.update(() => rekey(-1, 9), options)
      expect(walk('undo')).toEqual([`${START} 9:1`, `${START} 9:0`, START])
      expect(walk('redo')).toEqual([`${START} 9:0`, `${START} 9:1`, `9:1 ${START}`])
      expect(idsOf(rows)).toEqual(ids)
    },
  )

  it('undoes and redoes it as an update of the row, with what others wrote since', () => {
    const { store, rows, rekey, theirs, walk } = setUp()
    rekey(2, 9)
    theirs(() => rows.updateByKey(9, (row) => void (row.n = 20)))
    const seen = []
    store.commits.subscribe(({ changes }) =>
      seen.push(...changes.map(({ type, previousKey, key }) => [type, previousKey, key])),
    )
    expect([...walk('undo'), ...walk('redo')]).toEqual(['1:1 2:20 3:3', '1:1 9:20 3:3'])
    expect(seen).toEqual([
      ['update', 9, 2],
      ['update', 2, 9],
    ])
  })

  it('leaves alone a row that has taken the old key', () => {
    const { rows, rekey, theirs, walk } = setUp()
    rows.updateByKey(1, (row) => void (row.n = 10))
    theirs(() => (rekey(1, 9), rows.push({ id: 1, n: 10 })))
    expect(walk('undo')).toEqual(['9:1 2:2 3:3 1:10'])
  })

  it('leaves the old key to a removed row that had it before', () => {
    const { rows, rekey, theirs, walk } = setUp()
    rows.removeByKey(3)
    rows.push({ id: 3, n: 0 })
    theirs(() => rekey(3, 9))
    expect(walk('undo')).toEqual(['1:1 2:2', START])
    expect(walk('redo')).toEqual(['1:1 2:2', '1:1 2:2 9:0'])
  })

  it('keeps the new key if the old one is taken, and takes back the rest', () => {
    const { rows, rekey, theirs, walk } = setUp()
    rekey(1, 9, { n: 10 })
    theirs(() => rows.push({ id: 1, n: 0 }))
    expect([...walk('undo'), ...walk('redo')]).toEqual(['9:1 2:2 3:3 1:0', '9:10 2:2 3:3 1:0'])
  })

  it('leaves a row removed whose key someone has given to another', () => {
    const { rows, rekey, theirs, walk } = setUp()
    rows.updateByKey(1, (row) => void (row.n = 10))
    rows.removeByKey(3)
    theirs(() => rekey(1, 3))
    expect(walk('undo')).toEqual(['3:10 2:2', '3:1 2:2'])
    expect(walk('redo')).toEqual(['3:10 2:2', '3:10 2:2'])
  })

  it('does not double a row that a restore has brought back under an earlier key', () => {
    const { store, rows, rekey, theirs, walk } = setUp()
    const snapshot = store.snapshot()
    theirs(() => rekey(1, 9))
    rows.removeByKey(9)
    store.restore(snapshot, { history: false })
    expect(walk('undo')).toEqual([START])
  })

  it('holds nothing of it once cleared', async () => {
    const { store, rows, commits } = table()
    const history = createHistory(store)
    const remove = () => new WeakRef(rows.removeByKey(3))
    const refs = [remove()]
    rows.rekey(1, { id: 3, n: 1 })
    // The recorder holds the latest commit, so that must be of another part.
    store.box.set({ n: 1 })
    commits.length = 0
    expect(await held(refs)).toEqual([true])
    history.clear()
    expect(await held(refs)).toEqual([false])
  })
})

describe('optimistic and a rekey', () => {
  it('takes a failed edit and a failed insertion back from the rekeyed row', async () => {
    const { store, rows, rekey, theirs, text } = setUp()
    const insertion = pending(store, () => rows.push({ id: -1, n: 0 }))
    const edit = pending(store, () => rows.updateByKey(-1, (row) => void row.n++))
    theirs(() => rekey(-1, 9))
    await edit.fail()
    expect(text()).toBe(`${START} 9:0`)
    await insertion.fail()
    expect(text()).toBe(START)
  })

  it('hears a restatement that follows a rekey in one transaction', async () => {
    const { store, rows, rekey, theirs, text } = setUp()
    const edit = pending(store, () => rows.updateByKey(1, (row) => void (row.n = 10)))
    theirs(() => (rekey(1, 9), rows.updateByKey(9, (row) => void (row.n = 10))))
    await edit.fail()
    expect(text()).toBe('9:10 2:2 3:3')
  })

  it('takes a failed rekey back, with later edits and their history', async () => {
    const { store, rows, rekey, text, walk } = setUp()
    const write = pending(store, () => rekey(1, 9))
    rows.updateByKey(9, (row) => void (row.n = 10))
    await write.fail()
    expect([text(), ...walk('undo')]).toEqual(['1:10 2:2 3:3', START])
  })

  it('brings back a row whose removal fails after the next row under its key was rekeyed', async () => {
    const { store, rows, rekey, theirs, text } = setUp()
    const removal = pending(store, () => rows.removeByKey(3))
    rows.push({ id: 3, n: 0 })
    theirs(() => rekey(3, 9))
    await removal.fail()
    expect(text()).toBe(`${START} 9:0`)
  })

  it('waits for a key that another pending write holds', async () => {
    const { store, rows, rekey, text } = setUp()
    const removal = pending(store, () => rows.removeByKey(3))
    const rekeying = pending(store, () => rekey(1, 3))
    const insertion = pending(store, () => rows.push({ id: 1, n: 0 }))
    await removal.fail()
    await rekeying.fail()
    expect(text()).toBe('3:1 2:2 1:0')
    await insertion.fail()
    expect(text()).toBe(START)
  })

  it('keeps the order of rows that come back, though a pending row has taken the place of one', async () => {
    const { store, rows, text } = setUp()
    const writes = [
      pending(store, () => rows.removeByKey(2)),
      pending(store, () => rows.insertAt(1, { id: 9, n: 0 })),
      pending(store, () => rows.move(2, 0)),
    ]
    for (const write of writes) await write.fail()
    expect(text()).toBe(START)
  })

  it('stops waiting for a key once a refetch has listed the rows', async () => {
    const { store, rows, rekey, theirs, text } = setUp()
    const removal = pending(store, () => rows.removeByKey(3))
    const rekeying = pending(store, () => rekey(1, 3))
    await removal.fail()
    theirs(() => rows.replaceAll([{ id: 2, n: 2 }]))
    await rekeying.fail()
    expect(text()).toBe('2:2')
  })
})
