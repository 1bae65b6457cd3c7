import { batch, StoreError } from '@segstore/live'
import type { ValuePart } from '@segstore/store'
import type { Connection } from './connection'
import type { Pending } from './pending/pending'
import { caughtUp } from './sending/sender'
import { OPERATION } from './server/place'

/** Empties the synced parts and their history, and drops these commits. */
function empty(connection: Connection, left: readonly Pending[]): void {
  const { layers, parts, core } = connection
  batch(() => {
    layers.queue.remove(left)
    connection.commit({ isStamped: true, left, forgotten: parts }, () => {
      for (const rows of parts) {
        layers.enter(rows)
        const slots: number[] = []
        rows.slots.version.forEach(({ id }) => slots.push(id as number))
        if (rows.single)
          rows.amend(OPERATION, slots[0], (core.shape[rows.name] as ValuePart<unknown>).initial)
        else rows.remove(slots)
      }
    })
    layers.aliases.clear()
    for (const part of layers.parts.values()) part.forget()
    layers.store()
    connection.status.wentWell(layers.now())
    connection.queueChanged()
  })
}

/** Forgets all that is known of the server and all that is owed to it, at once here and then in storage. */
export function reset(connection: Connection): Promise<void> {
  const { receiver, sender, outbox, layers } = connection
  const hadLoaded = outbox.storage?.loaded
  sender.fail(new StoreError('CLEARED', 'flush: reset() has dropped the pending commits.'))
  receiver.abort()
  empty(connection, layers.queue.list)
  const since = layers.now()
  const finish = async (): Promise<void> => {
    await caughtUp(outbox)
    // Storage may have brought rows and commits that this tab had not seen.
    const olds = layers.queue.list.filter((it) => connection.madeAt(it) < since)
    if (!connection.disposed && (olds.length || !hadLoaded)) empty(connection, olds)
    await outbox.storage?.flush()
  }
  if (!outbox.storage) return Promise.resolve()
  const done = finish()
  const emptying: Promise<unknown> = done
    .catch(() => {})
    .then(() => receiver.emptying === emptying && (receiver.emptying = undefined))
  receiver.emptying = emptying
  return done
}
