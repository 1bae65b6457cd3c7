import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { refuseInTransaction, type Part, type StoreLink } from '@segstore/store'
import type { StorageBackend } from './backend'

// One store may be saved for one user, and then for another. The first user's rows must not become the second's.

export interface Database {
  readonly backend: StorageBackend
  readonly name: string
}

export const isSameDatabase = (a: Database, b: Database): boolean =>
  a.name === b.name && (a.backend.location ?? a.backend) === (b.backend.location ?? b.backend)

/** The database that each part's rows belong to. The entry is void once the part has a later generation. */
const owners = new WeakMap<Part, { database: Database; generation: number }>()

/**
 * Starts over the parts whose rows belong to another database, and calls `open`. Unless `open` throws, all
 * the parts then belong to `database`.
 */
export function switchTo(
  database: Database,
  link: StoreLink,
  parts: readonly Part[],
  open: () => void,
): void {
  const starts: Part[] = []
  for (const part of parts) {
    const owner = owners.get(part)
    if (owner?.generation !== part.generation) {
      // The part has the rows of a shared document's room, and this database may be for another room.
      if (link.wasLeftBy('document', part)) starts.push(part)
      continue
    }
    if (isSameDatabase(owner.database, database)) continue
    if (
      link.addons.some(({ role, partNames }) => role === 'document' && partNames.has(part.name))
    ) {
      throw new StoreError(
        'ALREADY_SHARED',
        `persist: ${part.name} was stored under ${describe(owner.database.name)}, and is still bound to the document with those rows. Call close() on that binding first.`,
      )
    }
    starts.push(part)
  }
  if (starts.length) refuseInTransaction('persist')
  link.startOver(database, 'persist', { origin: 'storage' }, starts)
  open()
  for (const part of parts) owners.set(part, { database, generation: part.generation })
}
