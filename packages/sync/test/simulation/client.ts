import { deepStrictEqual, ok } from 'node:assert'
import { Refusal } from 'segstore/sync'
import { checkIds, checkLastMove, checkNoFlicker, checkSameOrder } from './checks'
import { checkSameRows, checkViews, placedBy } from './checks'
import { drawEdit } from './edits'
import { Model } from './model'
import { Page } from './page'
import { byKey, isTemporary, keysIn, PARTS, translate, withChanges } from './plain'

/** A user's page, its model, and the messages that are on their way to it. */
export class Client {
  pushes = []
  loads = []
  /** The call of `save` that is open. It has an `outcome` once it has reached the server. */
  call
  /** What has gone into `save`, by commit id. */
  sent = new Map()
  discarded = new Set()
  #group
  /** The page before the present step, and what the step may do to the order of rows. */
  #before
  #order

  constructor(name, { server, random, mode, log }) {
    Object.assign(this, { name, server, random, mode })
    this.log = (...words) => log(name.at(-1), ...words)
    this.model = new Model(server)
    this.model.known.pushed({ time: 0, rows: [{ row: server.past[0].get(undefined) }] })
    this.open()
  }

  open() {
    const { name, server, random, mode } = this
    const options = {
      ...mode,
      name,
      settings: server.past[0].get(undefined),
      storageFirst: random.below(2),
    }
    this.page = new Page(options, (changes) => {
      this.log('  commits', changes)
      this.model.commits.push({ changes, group: this.#group })
    })
  }

  /** Whatever was on its way is lost. The next check finds that the new page shows what the old one did. */
  async reload(quiet) {
    this.log('reloads')
    this.#keepsOrder(placedBy(this.model.changes))
    const closed = this.page.close()
    await quiet()
    await closed
    Object.assign(this, { pushes: [], loads: [], call: undefined })
    this.model.echoes = []
    this.#before = undefined
    this.open()
  }

  edit() {
    const { name, group, run } = drawEdit(this)
    this.log(name, group ?? '')
    this.#group = group
    run()
    checkSameRows(byKey(this.page.state), this.model.rows, this.model.unsure, 'The edit shows')
    this.#before = undefined
  }

  /** The open call reaches the server. */
  request() {
    const { call, random } = this
    const odds = random.of([0, 0, 0, 0, 0, 0, 0.4, 1])
    call.outcome = this.server.commit(call.id, call.changes, () => random.below(10) < 10 * odds)
    this.log('reaches the server at', call.outcome.time, call.outcome.refusals.map(Boolean))
  }

  /** The request or its answer is lost. */
  fail() {
    this.log('fails')
    this.call.reject(new Error('offline'))
    this.call = undefined
  }

  answer() {
    const { call, model, server, mode } = this
    const { time, refusals, aliases, taken } = call.outcome
    const givesRow = ({ type, key }) =>
      type !== 'remove' && (mode.answers === 'rows' || isTemporary(key))
    const keys = taken.flatMap(keysIn)
    if (this.#letsPushGoFirst(time, keys, true)) return
    const result = call.changes.map(
      (it, at) =>
        refusals[at] ??
        (givesRow(it) ? server.past[time].get(aliases.get(it.key) ?? it.key) : undefined),
    )
    this.log('is answered', time, result)
    if (!refusals.some(Boolean) && !model.echoes.length && this.#heard < model.commits[0].tried)
      this.#keepsOrder()
    this.#refused = call.changes.filter((_, at) => refusals[at])
    model.answered(call.outcome, givesRow)
    this.#answered.add(call.id)
    if (refusals.every(Boolean)) call.reject(refusals[0])
    else call.resolve(result.some(Boolean) ? result : undefined)
    this.call = undefined
  }

  /** When it last heard from the server, other than by an answer. */
  #heard = 0
  /** The ids of the commits that this page has had answered. */
  #answered = new Set()
  /** The changes that `onRefused` is about to get. */
  #refused = []

  discard() {
    const [first] = this.model.commits
    this.log('discards')
    if (first) {
      this.#refused = first.sent
      this.model.answered({ aliases: new Map(), refusals: first.sent.map(() => new Refusal('')) })
    }
    ok(this.page.remote.discard() === !!first)
    // The server may have taken it all the same. Then its rows come back as new ones.
    if (first) this.discarded.add(first.id)
    this.#before &&= { ...this.#before, ids: new Map() }
    this.call = undefined
  }

  push(push = this.mode.versioned ? this.random.of(this.pushes) : this.pushes[0]) {
    const { page, model } = this
    if (
      this.#letsPushGoFirst(
        push.time,
        push.rows.map(({ key }) => key),
      )
    )
      return
    this.pushes.splice(this.pushes.indexOf(push), 1)
    this.log('gets the push', push.time, this.sent.has(push.id) ? '(echo)' : '', push.rows)
    this.#keepsOrder([
      ...placedBy(model.changes),
      ...push.rows.filter((it) => 'after' in it).map(({ key }) => key),
    ])
    this.#heard = model.known.now()
    model.pushed(push)
    const write = () => page.writePush(push.rows)
    if (this.sent.has(push.id) || this.random.below(4))
      page.remote.receive(write, { answers: push.id })
    else page.store.update(write, { origin: 'socket' })
  }

  beginLoad() {
    const { page } = this
    const load = { began: this.model.known.now(), answers: this.server.outcomes.size }
    this.log('begins the load', load.began)
    this.loads.push(load)
    const fetch = () => new Promise((resolve) => (load.resolve = resolve))
    page.remote
      .load(fetch, (state) => page.writeLoad(state))
      .catch((error) => error.name === 'AbortError' || (this.#error = error))
  }

  #error

  /** The server reads a load, or one that it has read arrives. */
  continueLoad(load = this.random.of(this.loads)) {
    const { server, model } = this
    if (!load.state) {
      this.log('has the load', load.began, 'read at', server.time)
      return void Object.assign(load, { state: server.state, time: server.time })
    }
    if (this.#letsPushGoFirst(load.time, [...server.parts.keys()])) return
    this.loads.splice(this.loads.indexOf(load), 1)
    this.log('gets the load', load.began, load.state)
    // Nothing has happened to this client since.
    if (model.known.now() === load.began + 1)
      this.#order = [load.state, new Set(placedBy(model.changes))]
    this.#heard = model.known.now()
    model.known.loaded(load.time, load.began)
    load.resolve(load.state)
  }

  /** Call it after each step, once all is quiet. */
  check() {
    const { page, model } = this
    if (this.#error) throw this.#error
    this.#checkSaves()
    const { state, ids } = page
    const emissions = page.emissions.splice(0)
    checkSameRows(byKey(state), model.rows, model.unsure, `${this.name} shows`)
    checkLastMove(state, model)
    if (this.#order) {
      const [expected, free] = this.#order
      checkSameOrder(
        state,
        translate(expected, model.aliases),
        new Set([...free, ...model.unsure]),
        'The order is',
      )
    }
    if (this.#before) {
      checkNoFlicker(emissions, this.#before.state, state, model)
      checkIds(this.#before.ids, ids, model.aliases)
    }
    for (const part of PARTS) for (const { id } of state[part]) page.watch(part, id)
    checkViews(page, state, model)
    this.#before = { state, ids }
    this.#order = undefined
  }

  #keepsOrder(free = []) {
    this.#order = [this.page.state, new Set(free)]
  }

  /**
   * A push that comes after later news counts as later still, unless a version says otherwise, and a
   * removal has none. No client could tell, so such a push is delivered before the news of `time`.
   */
  #letsPushGoFirst(time, keys, isAnswer = false) {
    const isUnversioned = isAnswer && this.mode.answers !== 'rows'
    const { versioned, past } = this.server
    const isOutdated = (key, since) =>
      past.slice(since + 1, time + 1).some((rows) => {
        const [then, later] = [past[since].get(key), rows.get(key)]
        return versioned && !isUnversioned ? !then !== !later : then !== later
      })
    // But it can tell that the echo of one of its commits is older than the answer to a later one.
    const isKnown = ({ id }) => isAnswer && this.#answered.has(id)
    const first = this.pushes.find(
      (it) =>
        !isKnown(it) && it.rows.some(({ key }) => keys.includes(key) && isOutdated(key, it.time)),
    )
    if (first) this.push(versioned ? first : this.pushes[0])
    return !!first
  }

  #checkSaves() {
    const { page, model } = this
    const refused = page.refusals.splice(0).flatMap(({ changes }) => changes)
    for (const change of this.#refused.splice(0))
      ok(
        refused.some((it) => it.key === change.key && it.type === change.type),
        'onRefused was not told',
      )

    // A commit leaves unsent only if it needs a refused row, or if it adds up to nothing.
    while (model.runs.length > page.seen.status.pending) {
      const changes = model.runs[0].flatMap((it) => it.changes)
      const { rows } = model.known
      const isRefused = refused.length > 0 && model.needs(changes, model.dead)
      ok(!model.commits[0].id, 'A commit left without its answer')
      if (!isRefused)
        checkSameRows(withChanges(rows, changes), rows, model.unsure, 'A dropped commit wrote')
      model.dropFirstRun(isRefused)
      this.#order = undefined
    }

    for (const call of page.calls.splice(0)) {
      const { id, changes } = call
      this.log('  sends', changes)
      ok(!this.call, 'Two saves are open at once')
      this.call = call
      if (!this.sent.has(id)) this.#checkFirstTry(call)
      ok(id === model.commits[0].id, 'A commit is sent out of turn')
      deepStrictEqual(changes, this.sent.get(id), 'A repeated id has other changes')
    }
    const { length } = model.runs
    const { state, pending, error } = page.seen.status
    ok(pending === length, `${pending} commits are pending, not ${length}`)
    ok(
      length ? state === 'retrying' || (state === 'saving' && this.call) : state === 'saved',
      `It is ${state}`,
    )
    if (error && error.message !== 'offline') throw error
  }

  #checkFirstTry({ id, changes }) {
    const { model } = this
    ok(model.commits.length && !model.commits[0].id, 'A commit has got another id')
    this.sent.set(id, structuredClone(changes))
    model.tried(id, changes)
    deepStrictEqual(changes, translate(changes, model.aliases), 'A replaced key is sent')
    const { rows } = model.known
    const meant = withChanges(rows, model.commits[0].changes)
    checkSameRows(withChanges(rows, changes), meant, model.unsure, 'What is sent makes')
  }
}
