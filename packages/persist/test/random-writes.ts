/** Gives whole numbers below a limit, the same ones for the same seed. */
export function randomOf(seed) {
  let state = seed >>> 0
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}

export const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id }))

/** Gives a todo another key, in one commit. If another has that, the two swap. */
export function rekey(store, from, to) {
  const { todos } = store
  const give = (old, id) => todos.rekey(old, { ...todos.byKey(old).get(), id })
  if (from === to || !todos.byKey(to).get()) return void give(from, to)
  store.update(() => void [give(to, 'spare'), give(from, to), give('spare', from)])
}

export function rekeyAny(store, random, to) {
  const rows = store.todos.get()
  if (rows.size) rekey(store, rows.at(random(rows.size)).id, to)
}

/**
 * A tab's random writes, and what must be left of them whatever other tabs did. Each tab writes a
 * field of its own, and never uses an id twice.
 */
export class Writer {
  added = { todos: [], notes: [], steps: [] }
  removed = { todos: [], notes: [], steps: [] }
  /** The last value of its field, by id. */
  written = { todos: {}, notes: {}, steps: {} }
  count = 0

  constructor(store, field, random) {
    Object.assign(this, { store, field, random })
  }

  write() {
    const { store, field, random } = this
    if (store.prefs.get().steps && !random(4)) return this.writeStep()
    const part = random(2) ? 'todos' : 'notes'
    const list = store[part]
    const { size } = list.get()
    const fresh = () => {
      const id = `${field}${this.count++}`
      this.added[part].push(id)
      return { id }
    }
    const edit = (row) => {
      row[field] = this.written[part][row.id] = this.count++
      // Makes the log outgrow the state, so that tabs compact it under each other.
      row.shared = `${field}${this.count}`.padEnd(random(4) ? 0 : 20_000)
    }
    const kind = size ? random(9) : 0
    if (kind === 0) list.push(fresh())
    else if (kind === 1)
      list.splice(random(size + 1), 0, Array.from({ length: 1 + random(3) }, fresh))
    else if (kind === 2) this.removed[part].push(list.removeAt(random(size)).id)
    else if (kind === 3) list.move(random(size), random(size))
    else if (kind === 4)
      store.prefs.update((prefs) => void (prefs[field] = this.pref = this.count++))
    else if (kind === 5) store.update(() => [this.write(), this.write()])
    else list.updateAt(random(size), edit)
  }

  /** Edits the array inside the value. */
  writeStep() {
    const { store, field, random } = this
    store.prefs.update(({ steps }) => {
      const kind = steps.length ? random(5) : 0
      const index = random(steps.length)
      if (kind < 2) {
        const id = `${field}${this.count++}`
        this.added.steps.push(id)
        steps.splice(random(steps.length + 1), 0, { id })
      } else if (kind === 2) this.removed.steps.push(steps.splice(index, 1)[0].id)
      else if (kind === 3) steps.splice(random(steps.length), 0, ...steps.splice(index, 1))
      else steps[index][field] = this.written.steps[steps[index].id] = this.count++
    })
  }

  get claims() {
    const { field, added, removed, written, pref } = this
    return { field, added, removed, written, pref }
  }
}

/** What is wrong with a final state, given its starting size and every writer's claims. */
export function faultsOf(state, size, claims) {
  const faults = []
  for (const part of ['todos', 'notes', 'steps']) {
    const rows = state[part] ?? state.prefs.steps ?? []
    const start = rowsOf(part === 'steps' ? 0 : size)
    const removed = new Set(claims.flatMap((it) => it.removed[part]))
    const all = [...start.map(({ id }) => id), ...claims.flatMap((it) => it.added[part])]
    const expected = String(all.filter((id) => !removed.has(id)).sort())
    const found = String(rows.map(({ id }) => id).sort())
    if (found !== expected) faults.push(`${part} has ${found}, and not ${expected}`)
    for (const row of rows)
      for (const { field, written } of claims)
        if (row[field] !== written[part][row.id]) faults.push(`${part} ${row.id} lost ${field}`)
  }
  for (const { field, pref } of claims)
    if (state.prefs[field] !== pref) faults.push(`prefs lost ${field}`)
  return faults
}
