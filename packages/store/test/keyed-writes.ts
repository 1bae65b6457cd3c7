import fc from 'fast-check'
import { collection, createStore } from 'segstore'

/** There are so few keys that writes often use one that another row has just left. */
export const KEYS = [0, 1, 2, 3, 4, 5, 6]

export const keyedStore = () =>
  createStore({
    rows: collection({ items: [0, 1, 2, 3].map((key) => ({ key, a: 0, b: 0 })) }).keyedBy(
      (row) => row.key,
    ),
  })

export const idsOf = (rows) => rows.get().map((_, __, id) => id)

const rekey = (rows, from, key) => rows.rekey(from, { ...rows.byKey(from).get(), key })

/** Each gets a row and an index that are there, and any key. */
const writes = {
  edit: (rows, row, index, key) =>
    rows.updateByKey(row.key, (it) => void (it[index % 2 ? 'a' : 'b'] += key + 1)),
  remove: (rows, row) => rows.removeByKey(row.key),
  move: (rows, _, index, key) => rows.move(index, key % rows.count().get()),
  add: (rows, _, index, key) =>
    rows.byKey(key).get() ?? rows.insertAt(index, { key, a: index, b: 9 }),
  rekey: (rows, row, _, key) => rows.byKey(key).get() ?? rekey(rows, row.key, key),
  swap(rows, row, _, key) {
    if (key === row.key || !rows.byKey(key).get()) return
    rekey(rows, row.key, 'aside')
    rekey(rows, key, row.key)
    rekey(rows, 'aside', key)
  },
}

export const anyKeyedWrite = fc.tuple(
  fc.constantFrom('add', 'rekey', ...Object.keys(writes)),
  fc.nat(6),
  fc.constantFrom(...KEYS),
)

/** Call it inside a transaction. */
export function applyKeyedWrite({ rows }, [name, at, key]) {
  const size = rows.count().get()
  if (size) writes[name](rows, rows.at(at % size).get(), at % size, key)
  else writes.add(rows, undefined, 0, key)
}
