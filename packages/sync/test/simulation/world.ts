import { deepStrictEqual, ok } from 'node:assert'
import { IDBFactory } from 'fake-indexeddb'
import { vi } from 'vitest'
import { checkSameRows } from './checks'
import { Client } from './client'
import { drawFields } from './edits'
import { byKey, LISTS } from './plain'
import { Server } from './server'

function randomOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1)
  let names = 0
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  return { below, of: (items) => items[below(items.length)], name: () => `row ${++names}` }
}

const nextTask = globalThis.setImmediate

/** A BroadcastChannel whose messages are tasks like those of storage. */
class Channel extends EventTarget {
  static #open = new Set()

  constructor(name) {
    super()
    this.name = name
    Channel.#open.add(this)
  }

  postMessage() {
    for (const it of Channel.#open)
      if (it !== this && it.name === this.name)
        setImmediate(() => it.dispatchEvent(new Event('message')))
  }

  close() {
    Channel.#open.delete(this)
  }
}

/** Takes over time. It gives a function that waits until storage and all promises have come to rest. */
export function controlTime() {
  let tasks = 0
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })
  // fake-indexeddb does all its work in such tasks.
  vi.stubGlobal('setImmediate', (task) => {
    tasks++
    nextTask(() => (tasks--, task()))
  })
  vi.stubGlobal('BroadcastChannel', Channel)
  vi.stubGlobal('navigator', undefined)
  return async () => {
    do await new Promise((resolve) => nextTask(resolve))
    while (tasks)
  }
}

/** A commit by someone who is neither client. */
function strangersChange({ state }, random) {
  const part = random.of([...LISTS, 'issues', 'settings'])
  const row = random.of([state[part].at(-1), random.of(state[part])])
  if (!row) return []
  const fields = drawFields(random)
  const change = { part, key: row.id, item: { ...row, ...fields } }
  if (part !== 'settings' && !random.below(5)) return [{ ...change, type: 'remove' }]
  return [{ ...change, type: 'update', fields: Object.keys(fields) }]
}

/** Runs one seed, and gives counts of what happened. A failure tells the whole story. */
export async function simulate({ seed, steps, mode, quiet }) {
  vi.stubGlobal('indexedDB', new IDBFactory())
  const random = randomOf(seed)
  const story = []
  const log = (...words) => story.push(words)
  const counts = { rows: 0, unsure: 0 }
  // Some servers tell a client of its own commits, and some tell only the others.
  const echoes = random.below(4) > 0
  const server = new Server(mode, (push) => {
    for (const it of clients) if (echoes || !it.sent.has(push.id)) it.pushes.push(push)
  })
  const clients = ['A', 'B'].map((it) => new Client(`${seed} ${it}`, { server, random, mode, log }))

  const step = async (client, action) => {
    await action()
    await quiet()
    client.check()
    counts.rows += client.model.rows.size
    counts.unsure += client.model.unsure.size
  }
  const retry = (client) => (client.log('retries'), void client.page.remote.flush().catch(() => {}))
  const send = (client) =>
    !client.call ? retry(client) : client.call.outcome ? client.answer() : client.request()
  const load = async (client) => {
    await step(client, () => client.beginLoad())
    while (client.loads.length) await step(client, () => client.continueLoad())
  }

  // Each seed has its own weather, so that in some the pushes lag, and in others the saves.
  const weigh = (...weights) => random.of(weights)
  const kinds = [
    [weigh(4, 8), () => true, (it) => it.edit()],
    [1, () => true, (it) => [1, 2, 3].forEach(() => it.edit())],
    [weigh(2, 10), (it) => it.undo.knowsStep && !it.model.commits.length, (it) => it.undoStep()],
    [weigh(8, 16, 32), (it) => it.model.commits.length, send],
    [weigh(1, 3), (it) => it.call, (it) => it.fail()],
    [weigh(3, 10, 30), (it) => it.pushes.length, (it) => it.push()],
    [weigh(1, 3), (it) => it.loads.length < 3, (it) => it.beginLoad()],
    [weigh(2, 6), (it) => it.loads.length, (it) => it.continueLoad()],
    [weigh(0, 1), () => true, (it) => it.discard()],
    [3, () => mode.tabs > 1, (it) => it.switchTab()],
    [weigh(0, 1), () => true, (it) => it.reload(quiet)],
    [weigh(1, 4), () => true, () => server.commit(random.name(), strangersChange(server, random))],
  ]

  try {
    log(echoes ? 'With echoes' : 'Without echoes')
    await quiet()
    for (const client of clients) await load(client)
    for (let i = 0; i < steps; i++) {
      const client = random.of(clients)
      const choices = kinds.flatMap(([weight, can, act]) =>
        Array(can(client) ? weight : 0).fill(act),
      )
      await step(client, () => random.of(choices)(client))
    }

    for (const client of clients)
      while (client.model.commits.length) await step(client, () => send(client))
    for (const client of clients) {
      while (client.pushes.length) await step(client, () => client.push())
      while (client.loads.length) await step(client, () => client.continueLoad())
      // A reload has lost some pushes.
      await load(client)
      deepStrictEqual(client.page.state, server.state)
      await step(client, () => client.reload(quiet))
      checkSameRows(byKey(client.page.state), byKey(server.state), new Set(), 'Storage has')
    }
    checkEachTookEffectOnce(server, clients)
    return counts
  } catch (error) {
    throw new Error(`Seed ${seed}: ${error.message}\n\n${tell(story)}`, { cause: error })
  } finally {
    const closed = clients.map((it) => it.close())
    await quiet()
    await Promise.all(closed)
  }
}

/** A commit that came again under another id would have given one temporary key two rows. */
function checkEachTookEffectOnce({ outcomes }, clients) {
  const named = [...outcomes.values()]
    .filter(({ id }) => !clients.some((it) => it.discarded.has(id)))
    .flatMap(({ aliases }) => [...aliases.keys()])
  ok(new Set(named).size === named.length, 'A row was added twice')
}

function tell(story) {
  const word = (it) => (typeof it === 'object' ? JSON.stringify(it).replaceAll('"', '') : it)
  return story.map((words) => words.map(word).join(' ')).join('\n')
}
