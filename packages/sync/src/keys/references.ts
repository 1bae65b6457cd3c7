import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { fieldOf, isObject, sameKey, withFields, type Part, type RowChange } from '@segstore/store'
import { RowMap, type RowName } from '../row-map'
import { temporaryKeysIn } from './temporary'

/** By part, the fields that hold keys, each with the part whose keys those are. */
export type ReferenceOption = Readonly<
  Record<string, Readonly<Record<string, string | undefined>> | undefined>
>

const keysIn = (field: unknown): readonly unknown[] => (Array.isArray(field) ? field : [field])

function refuse(fault: string, parts: readonly Part[]): never {
  const names = parts.map(({ name }) => name).join(', ')
  throw new StoreError(
    'INVALID_SHAPE',
    `sync: \`references\` ${fault}. Write it as { comments: { issueId: 'issues' } }, with any of ${names}.`,
  )
}

export function checkReferences(option: unknown, parts: readonly Part[]): void {
  if (option === undefined) return
  if (!isObject(option) || Array.isArray(option)) refuse(`is ${describe(option)}`, parts)
  for (const [name, fields] of Object.entries(option)) {
    if (!parts.some((it) => it.name === name))
      refuse(`has ${describe(name)}, which is no synced part`, parts)
    if (!isObject(fields)) refuse(`has ${describe(fields)} for ${name}`, parts)
    for (const target of Object.values(fields))
      if (!parts.some((it) => it.name === target && it.keys))
        refuse(`points to ${describe(target)}, which is no synced collection`, parts)
  }
}

/** Knows which rows refer to which: by the fields that the app has named, and by temporary keys wherever they stand. */
export class References {
  /** The key that the server gave each row which came back by undo, by the key that history knows. */
  readonly #newKeys = new RowMap<unknown>()
  readonly #fields = new Map<string, [field: string, target: string][]>()

  constructor(option: ReferenceOption = {}) {
    for (const [part, fields] of Object.entries(option))
      this.#fields.set(part, Object.entries(fields!) as [string, string][])
  }

  get isEmpty(): boolean {
    return !this.#fields.size
  }

  /** Whether a part has a field that holds keys of another. */
  refers(part: string, target: string): boolean {
    return !!this.#fields.get(part)?.some(([, it]) => it === target)
  }

  /** The rows that a change's row refers to, after the change or before it. Of an update, only the fields that it writes count. */
  readonly rowsNeededBy = (change: RowChange, when: 'previous' | 'item' = 'item'): RowName[] => {
    if (change.type === 'move' || !(when in change)) return []
    const row = fieldOf(change, when)
    return (this.#fields.get(change.part) ?? [])
      .filter(([field]) => change.type !== 'update' || change.fields.includes(field))
      .flatMap(([field, part]) => keysIn(fieldOf(row, field)).map((key) => ({ part, key })))
  }

  /** The keys of `rowsNeededBy`, and the temporary keys of other rows in the change's item. */
  readonly keysNeededBy = (change: RowChange): unknown[] => {
    if (change.type === 'remove' || change.type === 'move') return []
    const temporary = [...temporaryKeysIn(change.item)].filter((key) => key !== change.key)
    return temporary.concat(this.rowsNeededBy(change).map(({ key }) => key))
  }

  /** Every key that has to be replaced in a change if its row gets another. */
  readonly keysNamedBy = (change: RowChange): Set<unknown> => {
    const keys = temporaryKeysIn([
      change.key,
      'item' in change && change.item,
      'previous' in change && change.previous,
    ])
    if ('after' in change) keys.add(change.after)
    if ('previousKey' in change) keys.add(change.previousKey)
    for (const { key } of this.rowsNeededBy(change)) keys.add(key)
    return keys
  }

  /** The item with each key in its reference fields mapped by `keyFor`. Returns the same item if no key changes. */
  replaceIn(part: string, item: unknown, keyFor: (row: RowName) => unknown): unknown {
    const edits = (this.#fields.get(part) ?? []).flatMap(([field, target]) => {
      const value = fieldOf(item, field)
      const oldKeys = keysIn(value)
      const newKeys = oldKeys.map((key) => keyFor({ part: target, key }))
      if (newKeys.every((key, at) => sameKey(key, oldKeys[at]))) return []
      return [[field, Array.isArray(value) ? newKeys : newKeys[0]] as const]
    })
    return edits.length ? withFields(item as object, edits, (_, field) => field) : item
  }

  noteNewKey(row: RowName, key: unknown): void {
    this.#newKeys.set(row, key)
    this.#newKeys.delete({ part: row.part, key })
  }

  /** The present key of a row that an undo has written under the key that history knows. */
  readonly latestKey = (row: RowName): unknown =>
    this.#newKeys.has(row)
      ? this.latestKey({ part: row.part, key: this.#newKeys.get(row) })
      : row.key
}
