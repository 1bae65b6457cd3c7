import { fieldOf, isObject, pushTo } from '@segstore/store'
import { isTemporary, temporaryKeysIn } from '../keys/temporary'
import { RowMap, type RowName } from '../row-map'
import type { PendingChange } from '../storage/records'
import { addsRow } from './changes'
import { squash } from './squash'

// `saveEach` sends one change at a time, and a server checks each against those before it. So their order matters.

/**
 * A stable topological sort: each change goes behind the changes that it needs. In a cycle, the first change goes
 * first.
 */
function afterNeeds(
  changes: readonly PendingChange[],
  needsOf: (change: PendingChange) => PendingChange[],
): PendingChange[] {
  const waiting = new Map<PendingChange, PendingChange[]>()
  const done = new Set<PendingChange>()
  const later = (change: PendingChange, need: PendingChange): void => {
    if (!waiting.get(need)?.push(change)) waiting.set(need, [change])
  }
  const place = (first: PendingChange, isForced: boolean): void => {
    const ready = [first]
    for (const change of ready) {
      if (done.has(change)) continue
      // Needs that are met are dropped, so that a parent of many rows is not searched again for each.
      const needs = needsOf(change)
      while (needs.length && (needs.at(-1) === change || done.has(needs.at(-1)!))) needs.pop()
      const need = needs.at(-1)
      if (need && !(isForced && change === first)) later(change, need)
      else if (done.add(change)) for (const it of waiting.get(change) ?? []) ready.push(it)
    }
  }
  for (const change of changes) place(change, false)
  for (const change of changes) place(change, true)
  return [...done]
}

/**
 * One commit's changes in the order written. A row that is placed behind another row comes after that row's own
 * placement.
 */
function asWritten(changes: readonly PendingChange[]): readonly PendingChange[] {
  // Rekeys are in the one order in which no key is in use twice.
  if (changes.some((it) => 'previousKey' in it)) return changes
  const placed = RowMap.of(changes.filter((it) => 'index' in it))
  const removed = RowMap.of(changes.filter(({ type }) => type === 'remove'))
  const sorted = [...changes].sort((a, b) => (a.nth ?? 0) - (b.nth ?? 0))
  return afterNeeds(sorted, (change) => {
    const anchor = 'after' in change && placed.get({ part: change.part, key: change.after })
    return [anchor, removed.get(change)].filter((it) => !!it)
  })
}

/** The rows that a change's row refers to: before the change, or after it. */
export type ReferencesOf = (change: PendingChange, when: 'previous' | 'item') => RowName[]

/**
 * The strings and temporary keys in a row. One that equals another row's key is assumed to refer to that row, in
 * any part.
 */
function likelyKeysIn(row: unknown): unknown[] {
  const texts = isObject(row)
    ? Object.values(row)
        .flat()
        .filter((it) => typeof it === 'string')
    : []
  return [...texts, ...temporaryKeysIn(row)]
}

/**
 * Returns a function that finds which of `changes` are to rows that a given change refers to, before or after that
 * change.
 */
function finder(
  changes: readonly PendingChange[],
  referencesOf: ReferencesOf,
  when: 'previous' | 'item',
): (change: PendingChange) => PendingChange[] {
  const byKey = new Map<unknown, PendingChange[]>()
  for (const change of changes) pushTo(byKey, change.key, change)
  return (change) => {
    if (!byKey.size || !(when in change) || change.type === 'move') return []
    const likely = likelyKeysIn(fieldOf(change, when)).filter((key) => key !== change.key)
    const named = referencesOf(change, when).flatMap(
      ({ part, key }) => byKey.get(key)?.filter((it) => it.part === part) ?? [],
    )
    return likely.flatMap((key) => byKey.get(key) ?? []).concat(named)
  }
}

/**
 * Splits each insertion whose row refers to itself or to a row that is inserted later. The row is inserted with
 * those fields empty, and an update fills them once the real keys are known.
 */
function withoutForwardReferences(changes: readonly PendingChange[]): PendingChange[] {
  const unnamed = new Set(
    changes
      .filter(addsRow)
      .map(({ key }) => key)
      .filter(isTemporary),
  )
  const updates: PendingChange[] = []
  const inserts = changes.map((change) => {
    if (change.type !== 'insert' || !isObject(change.item)) return change
    const { part, key, item } = change
    const own = Object.keys(item).filter((name) => item[name] === key)
    const keyField = own.includes('id') ? 'id' : own[0]
    const isForward = (name: string): boolean =>
      name !== keyField && [...temporaryKeysIn(item[name])].some((it) => unnamed.has(it))
    const fields = unnamed.size ? Object.keys(item).filter(isForward) : []
    unnamed.delete(key)
    if (!fields.length) return change
    const blanks = fields.map((name) => [name, Array.isArray(item[name]) ? [] : null] as const)
    const previous = { ...item, ...Object.fromEntries(blanks) }
    updates.push({ type: 'update', part, key, item, previous, fields })
    return { ...change, item: previous }
  })
  return inserts.concat(updates)
}

/**
 * The changes of a run, in the order in which `saveEach` gets them. A row is inserted before any row that refers to
 * it. A row is removed after the changes that stop referring to it, or the server's cascade would delete those rows
 * too.
 */
export function inSendingOrder(
  commits: readonly (readonly PendingChange[])[],
  referencesOf: ReferencesOf,
): PendingChange[] {
  const changes = squash(commits.flatMap(asWritten))
  if (changes.some((it) => 'previousKey' in it)) return changes
  const addedFor = finder(
    changes.filter(({ type }) => type === 'insert'),
    referencesOf,
    'item',
  )
  const removedFor = finder(
    changes.filter(({ type }) => type === 'remove'),
    referencesOf,
    'previous',
  )
  const needs = new Map(changes.map((change) => [change, addedFor(change)]))
  const lastOfRow = new RowMap<PendingChange>()
  for (const change of changes) {
    for (const removal of removedFor(change)) needs.get(removal)!.push(change)
    if (lastOfRow.has(change)) needs.get(change)!.push(lastOfRow.get(change)!)
    lastOfRow.set(change, change)
  }
  return withoutForwardReferences(afterNeeds(changes, (change) => needs.get(change)!))
}
