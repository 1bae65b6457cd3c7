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
  /** The last commits, as far back as each is a step of history and nobody else has written its rows. */
  #steps = []
  /** Each note is written once, so these tell a refused write that has come back. */
  #refused = new Set()
  #unsaved = new Set()

  get knowsStep() {
    return this.#steps.length > 0
  }

  /** Hears of the commit of an edit, which may be a step of history by itself. */
  edited({ serial, changes }, isStep) {
    if (isStep) this.#steps.push({ serial, changes })
    else this.forgetSteps()
  }

  forgetSteps() {
    this.#steps = []
  }

  othersWrote(keys) {
    const isWritten = ({ changes }) => changes.flatMap(keysIn).some((key) => keys.includes(key))
    this.#steps.splice(0, this.#steps.findLastIndex(isWritten) + 1)
  }

  /** Hears of a refusal, with the commits that were pending `before` it, and the model after it. */
  refused(before, isWhole, model) {
    if (isWhole && before.length === 1 && before[0].serial === this.#steps.at(-1)?.serial)
      this.#steps.pop()
    else this.forgetSteps()
    const kept = [
      ...notesIn(model.changes),
      ...[...model.known.rows.values()].map(({ note }) => note),
    ]
    for (const note of notesIn(before.flatMap(({ changes }) => changes)))
      if (this.#unsaved.has(note) && !kept.includes(note)) this.#refused.add(note)
  }

  wroteNote(note) {
    this.#unsaved.add(note)
  }

  /** A note that the server has once had may come back. */
  saved(changes) {
    for (const note of notesIn(changes)) {
      this.#unsaved.delete(note)
      this.#refused.delete(note)
    }
  }

  /** Call it after each step of the simulation. */
  follow(state, aliases) {
    const rows = byKey(state)
    this.#steps = translate(this.#steps, aliases)
    if (this.#steps.at(-1)?.changes.some((it) => !shows(rows, it, false))) this.forgetSteps()
  }

  checkTravel(name, changes, state) {
    for (const note of notesIn(changes))
      ok(!this.#refused.has(note), `${name} has brought back ${note}`)
    for (const change of name === 'undo' ? (this.#steps.at(-1)?.changes ?? []) : [])
      ok(shows(byKey(state), change, true), `undo has left the ${change.type} of ${change.key}`)
    this.forgetSteps()
  }
}
