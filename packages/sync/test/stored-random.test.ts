import fc from 'fast-check'
import { Refusal, temporaryKey } from 'segstore/sync'
import { expect, it } from 'vitest'
import { scale, seeded } from '../../../tooling/seeded'
import { randomOf } from '../../persist/test/random-writes'
import { readState } from '../../persist/test/raw'
import { browser } from './stored-setup'

const byId = (rows) => rows.toSorted((a, b) => a.id - b.id)
const turn = () => new Promise(setImmediate)

/** A server of versioned rows, which refuses some commits, and queues a push for each tab that listens. */
function serverOf(random, listeners) {
  const rows = new Map()
  const [answers, bodies, marks, faults] = [new Map(), new Map(), [], []]
  let clock = 0
  function apply({ type, key, item, fields }, id) {
    if (type !== 'insert' && key < 0) faults.push(`${type} of the temporary key ${key}`)
    if (item?.parent < 0) faults.push(`the temporary parent ${item.parent}`)
    if (type !== 'insert' && !rows.has(key)) return undefined
    const written = type === 'update' ? fields.map((name) => [name, item[name]]) : []
    const base = type === 'insert' ? { ...item, id: ++clock } : rows.get(key)
    const row = { ...base, ...Object.fromEntries(written), v: ++clock }
    if (type === 'insert') marks.push(item.title)
    if (type === 'remove') rows.delete(key)
    else rows.set(row.id, row)
    for (const { inbox } of listeners) inbox.push({ row, gone: type === 'remove', id })
    return row
  }
  function answer({ id, changes }) {
    if (bodies.has(id)) expect(changes).toEqual(bodies.get(id))
    else answers.set(id, random(8) ? changes.map((it) => apply(it, id)) : new Refusal('No'))
    bodies.set(id, changes)
    return answers.get(id)
  }
  return { rows, marks, faults, answer }
}

async function play(seed) {
  const random = randomOf(seed)
  const { name, opening, calls } = browser()
  const tabs = []
  const server = serverOf(random, tabs)
  const [made, refused] = [[], new Set()]
  // Nothing tells that a loaded row is one whose answer was lost, so that shows twice until the next try.
  const loaded = new Set()
  function open() {
    const onRefused = (_, changes) => changes.forEach(({ item }) => refused.add(item?.title))
    const tab = Object.assign(opening({ version: (row) => row.v, onRefused }), { inbox: [] })
    tab.store.commits.subscribe(() => {
      const titles = tab.titles().filter((title) => !loaded.has(title))
      if (new Set(titles).size < titles.length) server.faults.push(`twice: ${titles}`)
    })
    return tab
  }
  function deliver({ inbox, remote, store }) {
    const { row, gone, id } = inbox.shift()
    const write = () => (gone ? store.issues.removeByKey(row.id) : store.issues.upsert(row))
    remote.receive(write, { answers: id })
  }
  function write({ store }, step) {
    const rows = store.toJSON().issues
    const row = rows[random(rows.length || 1)]
    if (!row || !random(3)) {
      made.push(`row ${step}`)
      store.issues.push({ id: temporaryKey(), title: `row ${step}`, parent: row?.id ?? null })
    } else if (random(6)) {
      const edit = () => store.issues.updateByKey(row.id, (it) => void (it['ab'[random(2)]] = step))
      store.update(edit, random(2) ? { group: 'typing' } : {})
    } else store.issues.removeByKey(row.id)
  }

  tabs.push(open(), open(), open())
  for (let step = 0; step < 150; step++) {
    const at = random(3)
    const tab = tabs[at]
    const what = random(40)
    if (what < 8) write(tab, step)
    else if (what < 18 && tab.inbox.length) deliver(tab)
    else if (what < 28 && calls.length) {
      const call = calls.shift()
      const result = random(8) ? server.answer(call) : undefined
      if (result && random(6)) call.resolve(result)
      else call.reject(new Error('Lost'))
    } else if (what < 33) tab.remote.flush().catch(() => {})
    else if (what === 33) {
      await tab.close()
      tabs[at] = open()
      for (const { title } of server.rows.values()) loaded.add(title)
      tabs[at].load([...server.rows.values()]).catch(() => {})
    } else await tab.storage.flush()
    for (let turns = random(12); turns--;) await turn()
  }

  const isBusy = ({ remote, storage, inbox }) =>
    inbox.length || remote.status.get().pending || storage.status.get().state !== 'saved'
  do {
    for (const call of calls.splice(0)) call.resolve(server.answer(call))
    for (const tab of [...tabs, ...tabs]) {
      tab.remote.flush().catch(() => {})
      while (tab.inbox.length) deliver(tab)
      await tab.storage.flush()
    }
  } while (tabs.some(isBusy))
  for (const tab of [...tabs, ...tabs]) await tab.storage.flush()

  expect(server.faults).toEqual([])
  expect(new Set(server.marks).size).toBe(server.marks.length)
  const stored = (await readState(name)).issues
  expect(byId(stored)).toEqual(byId([...server.rows.values()]))
  for (const { store } of tabs) expect(store.toJSON().issues).toEqual(stored)
  await Promise.all(tabs.map((tab) => tab.close()))
  return made.filter((title) => !server.marks.includes(title) && !refused.has(title))
}

it(
  'has three tabs, storage and the server agree, whatever is lost, refused or reloaded',
  { timeout: 60_000 * scale },
  async () => {
    const property = fc.asyncProperty(
      fc.nat(),
      async (seed) => void expect(await play(seed)).toEqual([]),
    )
    await fc.assert(property, { ...seeded(6), endOnFailure: true })
  },
)
