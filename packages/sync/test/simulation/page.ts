import { collection, createHistory, createStore, value } from 'segstore'
import { persist } from 'segstore/persist'
import { sync } from 'segstore/sync'
import { LISTS, PARTS } from './plain'

/** One life of a client's page: a store with storage, history and sync, and the views that it watches. */
export class Page {
  /** The calls of `save` and of `onRefused`, and the emissions, that nobody has checked yet. */
  calls = []
  refusals = []
  emissions = []
  /** The last value that each watched view has emitted. */
  seen = {}
  /** The same for `byKey` and `isPending`, by the key that they were asked for. */
  watched = new Map()
  /** Its state and ids before the present step, unless that is an edit. */
  before

  constructor({ name, settings, versioned, storageFirst }, onLocalCommit) {
    const store = (this.store = createStore({
      issues: collection().keyedBy(({ id }) => id),
      comments: collection().keyedBy(({ id }) => id),
      settings: value(settings),
      selected: value(null),
    }))
    this.history = createHistory(store, { parts: PARTS })
    if (storageFirst) this.storage = persist(store, { name, parts: PARTS })
    this.remote = sync(store, {
      parts: PARTS,
      save: (changes, { id }) =>
        new Promise((resolve, reject) =>
          this.calls.push({ page: this, id, changes, resolve, reject }),
        ),
      onRefused: (refusal, changes) => this.refusals.push({ refusal, changes }),
      ...(versioned && { version: (row) => row.version }),
    })
    this.storage ??= persist(store, { name, parts: PARTS })

    store.commits.subscribe(({ origin, changes }) => {
      const synced = changes.filter(({ part }) => PARTS.includes(part))
      if (origin === 'local' && synced.length) onLocalCommit(synced)
    })
    const commentsOf = store.comments.indexedBy(({ issueId }) => issueId)
    this.popular = store.issues.filteredMut(({ votes }) => votes > 0)
    this.sorted = store.issues.sortedByMut(({ title, name }) => [title, name])
    const views = {
      popular: this.popular,
      sorted: this.sorted,
      threads: store.issues.extended(({ id }) => ({ replies: commentsOf.equal(id).count() })),
      replies: store.comments.extended(({ issueId }) => ({ issue: store.issues.byKey(issueId) })),
      status: this.remote.status,
    }
    for (const [name, view] of Object.entries(views)) view.subscribe((it) => (this.seen[name] = it))
    for (const part of PARTS) store[part].subscribe(() => this.emissions.push(this.state))
  }

  get state() {
    const { issues, comments, settings } = this.store.toJSON()
    return { issues, comments, settings: [settings] }
  }

  /** Each row's id in the store, which is its key in React, by its own key. */
  get ids() {
    const pairs = (part) => [...this.store[part].get().map((row, _, id) => [row.id, id])]
    return new Map(LISTS.flatMap(pairs))
  }

  /** Watches a row from now on by this key, as a component would that has it in its props. */
  watch(part, key) {
    if (this.watched.has(key)) return
    const seen = {}
    this.watched.set(key, seen)
    const list = this.store[part]
    if (part !== 'settings') list.byKey(key).subscribe((row) => (seen.row = row))
    else list.subscribe((row) => (seen.row = row))
    this.remote.isPending(list, key).subscribe((it) => (seen.isPending = it))
  }

  /** Writes the rows of a push, as an app's handler would. */
  writePush(rows) {
    for (const { part, key, row, ...place } of rows) {
      const list = this.store[part]
      if (part === 'settings') list.set(row)
      else if (row) list.upsert(row)
      else list.removeByKey(key)
      if (!('after' in place)) continue
      const keys = [...list.get()].map(({ id }) => id)
      const to = keys.filter((it) => it !== key).indexOf(place.after) + 1
      if (to || place.after === undefined) list.move(keys.indexOf(key), to)
    }
  }

  writeLoad({ issues, comments, settings }) {
    this.store.issues.replaceAll(issues)
    this.store.comments.replaceAll(comments)
    this.store.settings.set(settings[0])
  }

  close() {
    this.remote.close()
    return this.storage.close()
  }
}
