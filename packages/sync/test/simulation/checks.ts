import { deepStrictEqual, ok } from 'node:assert'
import { byKey, differences, keysIn, keysOf, LISTS, translate } from './plain'

// These run after every step, and `expect` would take most of the time.

const text = (data) => JSON.stringify(data)

/** Two sets of rows are the same, but for the `unsure` ones. */
export function checkSameRows(actual, expected, unsure, what) {
  for (const key of new Set([...actual.keys(), ...expected.keys()])) {
    const [a, b] = [actual.get(key), expected.get(key)]
    // An answer without a row leaves the version behind.
    const differs = differences(a, b).some((name) => name !== 'version')
    if (differs && !unsure.has(key)) throw new Error(`${what}: ${text(a)}, not ${text(b)}`)
  }
}

/** In every emission of a step, each field is as it was before the step or as it is after it. */
export function checkNoFlicker(emissions, before, after, { aliases, unsure }) {
  const rowsOf = (state) => byKey(translate(state, aliases))
  const ends = emissions.length ? [rowsOf(before), rowsOf(after)] : []
  for (const rows of emissions.map(rowsOf)) {
    for (const key of new Set([rows, ...ends].flatMap((it) => [...it.keys()]))) {
      const [a, b] = ends.map((end) => differences(rows.get(key), end.get(key)))
      if (unsure.has(key) || !a.some((name) => b.includes(name))) continue
      throw new Error(`The row ${key} flickered as ${text(rows.get(key))}`)
    }
  }
}

/** A row that stays keeps its id, also when it gets its real key. */
export function checkIds(before, after, aliases) {
  const expected = new Map(before)
  for (const [key, id] of before) if (aliases.has(key)) expected.set(aliases.get(key), id)
  for (const [key, id] of after)
    if (expected.has(key))
      ok(id === expected.get(key), `The row ${key} has the id ${id}, not ${expected.get(key)}`)
}

/** Two states have the rows that they share in one order, leaving out those that are `free` to move. */
export function checkSameOrder(actual, expected, free, what) {
  for (const part of LISTS) {
    const [a, b] = [keysOf(actual[part]), keysOf(expected[part])]
    const isFixed = (key) => a.includes(key) && b.includes(key) && !free.has(key)
    deepStrictEqual(a.filter(isFixed), b.filter(isFixed), `${what}: ${text(a)}, not ${text(b)}`)
  }
}

/** The row of the last pending move is right behind the row that the user put it behind. */
export function checkLastMove(state, { changes }) {
  for (const part of LISTS) {
    const last = changes.findLast(
      (it) => it.part === part && (it.type !== 'update' || 'previousKey' in it),
    )
    const keys = keysOf(state[part])
    if (
      last?.type !== 'move' ||
      !keys.includes(last.key) ||
      (last.index && !keys.includes(last.after))
    )
      continue
    ok(
      keys[keys.indexOf(last.key) - 1] === last.after,
      `${last.key} is not behind ${last.after}: ${text(keys)}`,
    )
  }
}

/** What the live views last emitted is what plain arrays make of the state. */
export function checkViews({ seen, watched, store }, state, model) {
  const { issues, comments } = state
  const rows = byKey(state)
  const real = (key) => model.aliases.get(key) ?? key
  const same = (name, expected) =>
    ok(text([...seen[name]]) === text(expected), `${name}: ${text([...seen[name]])}`)
  const order = ({ title, name }) => `${title} ${name}`
  const replies = ({ id }) => comments.filter(({ issueId }) => issueId === id).length
  same(
    'popular',
    issues.filter(({ votes }) => votes > 0),
  )
  same(
    'sorted',
    issues.toSorted((a, b) => (order(a) > order(b)) - (order(a) < order(b))),
  )
  same(
    'threads',
    issues.map((it) => ({ ...it, replies: replies(it) })),
  )
  same(
    'replies',
    comments.map((it) => ({ ...it, issue: rows.get(it.issueId) })),
  )

  const pending = new Set(model.changes.map(({ key }) => key))
  for (const [key, { row, isPending }] of watched) {
    ok(row === rows.get(real(key)), `byKey(${key}) is ${text(row)}`)
    ok(isPending === pending.has(real(key)), `isPending(${key}) is ${isPending}`)
  }
  ok(
    !issues.concat(comments, state.settings).some((it) => model.aliases.has(it.issueId)),
    'A row has a replaced key',
  )
  ok(!model.aliases.has(store.selected.get()), 'The selection has a replaced key')
}

/** The keys of the rows that some changes put somewhere. */
export const placedBy = (changes) =>
  changes.filter((it) => 'index' in it || 'previousKey' in it).flatMap(keysIn)
