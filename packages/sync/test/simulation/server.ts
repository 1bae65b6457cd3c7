import { Refusal } from 'segstore/sync'
import { byKey, copy, isTemporary, keysIn, pick, referenceIn, translate } from './plain'

/** A server of plain arrays. Its `time` counts the commits that it has taken. */
export class Server {
  state = { issues: [], comments: [], settings: [] }
  /** The rows by key, at each time. */
  past = []
  /** What came of each commit id. */
  outcomes = new Map()
  /** The part of every key that there has ever been. */
  parts = new Map([[undefined, 'settings']])
  #lastKey = 0

  constructor({ versioned }, onPush) {
    this.versioned = versioned
    this.onPush = onPush
    const stamp = versioned ? { version: 0 } : {}
    for (const title of 'abcd') {
      const id = this.newKey('issues')
      this.state.issues.push({ id, name: `issue ${id}`, title, votes: 0, note: null, ...stamp })
    }
    this.state.settings.push({ title: 'a', votes: 0, note: null, issueId: null, ...stamp })
    this.past.push(byKey(this.state))
  }

  get time() {
    return this.past.length - 1
  }

  newKey(part) {
    this.parts.set(++this.#lastKey, part)
    return this.#lastKey
  }

  /** Takes a commit, unless it has seen its id. `refuses(change)` may turn down any of its changes. */
  commit(id, changes, refuses = () => false) {
    if (this.outcomes.has(id)) return this.outcomes.get(id)
    const aliases = new Map()
    const state = copy(this.state)
    const refusals = new Map()
    const time = this.time + 1
    // New issues come first, as the commit's other rows may refer to them.
    const isNewIssue = ({ type, part }) => type === 'insert' && part === 'issues'
    for (const change of [
      ...changes.filter(isNewIssue),
      ...changes.filter((it) => !isNewIssue(it)),
    ]) {
      const reference = translate(referenceIn(change), aliases)
      const isNameless =
        isTemporary(reference) || (change.type === 'update' && isTemporary(change.key))
      if (refuses(change) || isNameless) refusals.set(change, new Refusal('Not allowed'))
      else if (change.type === 'insert' && isTemporary(change.key))
        aliases.set(change.key, this.newKey(change.part))
    }
    const taken = []
    for (const sent of changes.filter((it) => !refusals.has(it))) {
      const change = translate(sent, aliases)
      if (this.#write(state[change.part], change, time)) taken.push(change)
      else refusals.set(sent, new Refusal('No such row, or its key is taken'))
    }
    const outcome = { id, time, aliases, refusals: changes.map((it) => refusals.get(it)), taken }
    this.outcomes.set(id, outcome)
    if (!taken.length) return outcome
    this.state = state
    this.past.push(byKey(state))
    this.onPush({ id, time, rows: this.#news(taken) })
    return outcome
  }

  /** Each row that some changes have written, as it is now. `after` is there if they placed it. */
  #news(changes) {
    return [...new Set(changes.flatMap(keysIn))].map((key) => {
      const part = this.parts.get(key)
      const rows = this.state[part]
      const index = rows.findIndex(({ id }) => id === key)
      const isPlaced = index >= 0 && changes.some((it) => it.key === key && it.type === 'move')
      return { part, key, row: rows[index], ...(isPlaced && { after: rows[index - 1]?.id }) }
    })
  }

  #write(rows, { type, key, previousKey = key, item, fields, after }, time) {
    const find = (key) => rows.findIndex(({ id }) => id === key)
    const index = find(previousKey)
    if (type === 'remove') return index < 0 || rows.splice(index, 1)
    if (type === 'insert' ? index >= 0 : index < 0 || (previousKey !== key && find(key) >= 0))
      return false
    const written = type === 'insert' ? item : { ...rows[index], ...pick(item, fields ?? []) }
    const row = this.versioned ? { ...written, version: time } : written
    if (type === 'update') return (rows[index] = row)
    if (type === 'move') rows.splice(index, 1)
    return rows.splice(after === undefined ? 0 : find(after) + 1 || rows.length, 0, row)
  }
}
