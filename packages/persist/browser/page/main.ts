import { encode } from '@segstore/store'
import * as segstore from 'segstore'
import * as storage from 'segstore/persist'
import { sync, temporaryKey } from 'segstore/sync'
import { bindYjs } from 'segstore/yjs'
import * as Y from 'yjs'
import { fixtureState } from '../../test/fixtures/state'
import * as randomWrites from '../../test/random-writes'
import * as raw from '../../test/raw'
import * as tabs from '../../test/tabs'

/** Calls `spy` before each call of an object store's method. */
function spyOn(method, spy) {
  const original = IDBObjectStore.prototype[method]
  IDBObjectStore.prototype[method] = function (...args) {
    spy(this, ...args)
    return original.apply(this, args)
  }
}

/** Text that does not compress. */
const noise = (length) =>
  Array.from({ length }, () => String.fromCharCode(33 + Math.random() * 90)).join('')

/** Opens the database 'db' as this page's `tab` and `store`. */
function start(items = {}, options = {}) {
  const tab = tabs.openTab({ name: 'db', ...options }, tabs.shapeOf(items))
  Object.assign(window, { tab, store: tab.store })
  return tab.ready
}

/** Does as `start` does, and has `remote` post the commits to the todos to /changes. */
function startSynced(from = 'tab') {
  const ready = start()
  async function save(changes, { id, signal }) {
    const body = JSON.stringify({ id, from, changes })
    return (await fetch('/changes', { method: 'POST', body, signal })).json()
  }
  Object.assign(window, { remote: sync(window.store, { parts: ['todos'], save }) })
  return ready
}

const codeOf = async (promise) => (await tabs.failure(promise)).code

/** A value as JSON that keeps its types, since Maps and Sets do not come out of a page. */
const tagged = (value) => encode(value, String)

// Tests use all of these as globals.
Object.assign(window, segstore, storage, randomWrites, raw, tabs)
Object.assign(window, { Y, bindYjs, codeOf, fixtureState, noise, spyOn, start, tagged })
Object.assign(window, { startSynced, temporaryKey })
