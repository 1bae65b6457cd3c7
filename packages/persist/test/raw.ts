import { decode, encode } from '@segstore/store'
import { openDB } from 'idb'

// Reads and writes a database from outside, by the documented format alone.

const STORES = ['head', 'snapshot', 'log']

export async function withDatabase(name, work, format = undefined) {
  const db = await openDB(`segstore:${name}`, format, {
    upgrade(db, from) {
      if (!from) for (const store of STORES) db.createObjectStore(store)
    },
  })
  try {
    return await work(db)
  } finally {
    db.close()
  }
}

/** Everything in a database, as JSON. */
export const dump = (name) =>
  withDatabase(name, async (db) => {
    const tx = db.transaction(STORES)
    const stores = {}
    for (const name of STORES) {
      const store = tx.objectStore(name)
      const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()])
      stores[name] = keys.map((key, index) => [key, values[index]])
    }
    return encode({ format: db.version, stores }, (value) => String(value))
  })

/** Makes a database of a dump. */
export function install(name, json) {
  const { format, stores } = decode(json)
  const write = async (db) => {
    for (const store of STORES)
      for (const [key, value] of stores[store]) await db.put(store, value, key)
  }
  return withDatabase(name, write, format)
}

export const headOf = (name) => withDatabase(name, (db) => db.get('head', 'head'))

/** Ways to damage a database that holds test/fixtures/format-1.json. */
export const damages = {
  'a missing log record': async (db) => db.delete('log', (await db.getAllKeys('log'))[1]),
  'an unreadable log record': async (db) => db.put('log', 'junk', (await db.getAllKeys('log'))[1]),
  'an unknown op': async (db) =>
    db.put('log', [{ op: 'swap', part: 'todos', refs: [] }], (await db.getAllKeys('log'))[1]),
  'an op on no part': async (db) =>
    db.put('log', [{ op: 'remove', part: 'x', refs: [] }], (await db.getAllKeys('log'))[1]),
  'a removed value': async (db) =>
    db.put(
      'log',
      [{ op: 'remove', part: 'prefs', refs: [0] }],
      (await db.getAllKeys('log')).at(-1),
    ),
  'a record beyond the head': (db) => db.put('log', [], 1e9),
  'a missing snapshot': (db) => db.clear('snapshot'),
  'a missing head': (db) => db.clear('head'),
  'an unreadable head': (db) => db.put('head', { version: 'one' }, 'head'),
}
