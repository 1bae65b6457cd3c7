import { Knowledge } from './knowledge'
import { isTemporary, keysIn, referenceIn, translate, withChanges } from './plain'

const addsRow = (change) => change.type === 'insert' || 'previousKey' in change

/** What one client should show: what it knows of the server, with its pending commits on top. */
export class Model {
  /** Each is `{ changes, group, serial }`, and from its first try on has `id`, `sent` and `tried` too. */
  commits = []
  aliases = new Map()
  /** Temporary keys whose rows were refused. */
  dead = new Set()
  /** Pushes that wait for the answer to the oldest commit. */
  echoes = []

  constructor(server) {
    this.known = new Knowledge(server)
  }

  get changes() {
    return this.commits.flatMap(({ changes }) => changes)
  }

  get rows() {
    return withChanges(this.known.rows, this.changes)
  }

  /** The keys of the rows that cannot be checked. A rekey passes that on. */
  get unsure() {
    const keys = new Set(this.known.unsure)
    for (const both of this.changes.map(keysIn))
      if (both.some((key) => keys.has(key))) both.forEach((key) => keys.add(key))
    return keys
  }

  /** The pending commits, in the runs that go as one save. */
  get runs() {
    const runs = []
    for (const commit of this.commits) {
      const last = runs.at(-1)?.[0]
      if (commit.group && commit.group === last?.group && !last.id) runs.at(-1).push(commit)
      else runs.push([commit])
    }
    return runs
  }

  tried(id, sent) {
    const [run] = this.runs
    const changes = run.flatMap((it) => it.changes)
    this.commits.splice(0, run.length, { ...run[0], changes, id, sent, tried: this.known.now() })
  }

  pushed(push) {
    if (push.id === this.commits[0]?.id) this.echoes.push([push, this.known.now()])
    else this.known.pushed(push)
  }

  /** Ends the oldest commit, and gives how many changes are refused of it. */
  answered({ time, aliases, refusals }, givesRow) {
    const { sent, tried } = this.commits.shift()
    for (const [key, real] of aliases) {
      this.aliases.set(key, real)
      this.dead.delete(key)
    }
    const echoed = this.echoes[0]?.[1]
    sent.forEach((change, at) => {
      if (refusals[at]) return
      const about = { time, tried, echoed, givesRow: givesRow(change) }
      this.known.answered(translate(change, aliases), about)
    })
    this.#refuseDependents(sent.filter((_, at) => refusals[at]))
    this.commits = this.commits.map((it) => ({
      ...it,
      changes: translate(it.changes, this.aliases),
    }))
    for (const echo of this.echoes.splice(0)) this.known.pushed(...echo)
  }

  /** Ends the oldest run, which was never sent. */
  dropFirstRun(isRefused) {
    const run = this.commits.splice(0, this.runs[0].length)
    if (isRefused) this.#refuseDependents(run.flatMap(({ changes }) => changes))
  }

  /** Whether some changes write or refer to one of these rows, other than by adding it again. */
  needs(changes, missing) {
    const added = changes.filter(({ type }) => type === 'insert').map(({ key }) => key)
    const needed = changes.flatMap((it) => [
      keysIn(it)[0],
      ...[referenceIn(it)].filter(isTemporary),
    ])
    return needed.some((key) => missing.has(key) && !added.includes(key))
  }

  #refuseDependents(refused) {
    const missing = new Set()
    const lose = (changes) => {
      for (const { key } of changes.filter(addsRow)) {
        missing.add(key)
        if (isTemporary(key)) this.dead.add(key)
      }
    }
    lose(refused)
    this.commits = this.commits.filter(({ changes }) => {
      if (this.needs(changes, missing)) return lose(changes)
      for (const { key } of changes.filter(addsRow)) missing.delete(key)
      return true
    })
  }
}
