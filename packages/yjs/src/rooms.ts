import { StoreError } from '@segstore/live'
import type { Part, StoreLink } from '@segstore/store'
import type * as Y from 'yjs'
import type { Binding } from './binding'

// One store may be bound to one room's document, and then to another's. The first room's rows must not become
// the second's. Two `Y.Doc`s belong to one room if they have the same `guid`.

/** For each part, the binding whose room its rows belong to. The entry is void once the part has started over. */
const owners = new WeakMap<Part, Binding>()

function ownerOf(part: Part): Binding | undefined {
  const owner = owners.get(part)
  return owner?.parts.get(part.name)!.generation === part.generation ? owner : undefined
}

/**
 * Starts over the parts whose rows belong to another room. Throws, and changes nothing, if `persist` is
 * storing those rows.
 */
export function leaveOtherRooms(link: StoreLink, parts: readonly Part[], doc: Y.Doc): void {
  const storage = link.addons.find(({ role }) => role === 'document storage')
  const leaving = parts.filter((part) => {
    const owner = ownerOf(part)
    // The part has the rows of one user's database, and this room may be for another user.
    if (!owner) return link.wasLeftBy('storage', part)
    if (owner.doc.guid === doc.guid) return false
    if (!storage?.partNames.has(part.name)) return true
    // `persist` was called again without starting over. So it has the same name, and one name stands for one
    // document.
    if (owner.attachedStorage && owner.attachedStorage !== storage) return false
    throw new StoreError(
      'ALREADY_PERSISTED',
      `bindYjs: ${part.name} has the rows of another document, and persist() is keeping them. For another room, close() that handle first, and then persist under another name. For the same room, give each Y.Doc the same \`guid\`.`,
    )
  })
  link.startOver(doc, 'bindYjs', { origin: 'yjs' }, leaving)
}

/**
 * Opens a binding, and records that its parts belong to its room. A binding that closes at once, with its
 * parts unchanged, does not count. StrictMode does that to an effect, which may create a new document each
 * time.
 */
export function enterRoom(binding: Binding, open: () => void): void {
  const parts = Array.from(binding.parts.values(), ({ rows }) => rows)
  let unowned = parts.filter((part) => !ownerOf(part)).map((it) => [it, it.committed] as const)
  open()
  for (const part of parts) owners.set(part, binding)
  queueMicrotask(() => (unowned = []))
  binding.onRelease(() => {
    if (unowned.every(([part, version]) => part.committed === version))
      for (const [part] of unowned) owners.delete(part)
  })
}
