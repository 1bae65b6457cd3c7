import { ok } from 'node:assert'
import { byKey, keysIn, translate } from './plain'

const notesIn = (changes) =>
  changes.flatMap(({ type, item, fields }) =>
    type === 'insert' || fields?.includes('note') ? (item.note ?? []) : [],
  )

/** Whether some rows are as a change has left them or, if it is `undone`, as it found them. */
function shows(rows, { type, key, previousKey = key, item, previous, fields }, undone) {
  if (type !== 'update')
    return type === 'move' || rows.has(key) === ((type === 'insert') !== undone)
  const [row, expected] = undone ? [rows.get(previousKey), previous] : [rows.get(key), item]
  return !!row && fields.every((name) => row[name] === expected[name])
}

/** Two things that an undo must do, whatever the server has said of the user's own commits since. */
export class UndoCheck {
  /** The changes of the last step, for as long as nobody else has written their rows. */
  #last
  /** Each note is written once, so these tell a refused write that has come back. */
  #refused = new Set()
  #fresh = new Set()

  /** Hears the changes of an edit, which may be a `step` of history by itself. */
  edited(changes, isStep) {
    this.#last = isStep ? changes : undefined
  }

  forgetStep() {
    this.#last = undefined
  }

  othersWrote(keys, aliases) {
    if (
      translate(this.#last ?? [], aliases)
        .flatMap(keysIn)
        .some((key) => keys.includes(key))
    )
      this.#last = undefined
  }

  /** Hears of a refusal, with the changes that were pending `before` it and are `after` it. */
  refused(before, after, known) {
    this.#last = undefined
    const kept = [...notesIn(after), ...[...known.values()].map(({ note }) => note)]
    for (const note of notesIn(before))
      if (this.#fresh.has(note) && !kept.includes(note)) this.#refused.add(note)
  }

  wroteNote(note) {
    this.#fresh.add(note)
  }

  /** A note that the server has once had may come back. */
  saved(changes) {
    for (const note of notesIn(changes)) {
      this.#fresh.delete(note)
      this.#refused.delete(note)
    }
  }

  /** Call it after each step. */
  follow(state, aliases) {
    const rows = byKey(state)
    if (!translate(this.#last ?? [], aliases).every((it) => shows(rows, it, false)))
      this.#last = undefined
  }

  checkTravel(name, changes, state, aliases) {
    for (const note of notesIn(changes))
      ok(!this.#refused.has(note), `${name} has brought back ${note}`)
    for (const change of name === 'undo' ? translate(this.#last ?? [], aliases) : [])
      ok(shows(byKey(state), change, true), `undo has left the ${change.type} of ${change.key}`)
    this.#last = undefined
  }
}
