import { batch, StoreError } from '@segstore/live'
import type { Connection } from './connection'
import { OPERATION } from './server/place'

/** Empties the synced parts and their history, and drops the pending commits. */
function empty(connection: Connection): void {
  const { layers, parts } = connection
  const left = layers.queue.list
  batch(() => {
    layers.queue.remove(left)
    connection.commit({ isStamped: true, left, forgotten: parts }, () => {
      for (const rows of parts) {
        layers.enter(rows)
        const slots: number[] = []
        rows.slots.version.forEach(({ id }) => slots.push(id as number))
        if (rows.single) rows.amend(OPERATION, slots[0], rows.initial)
        else rows.remove(slots)
      }
    })
    layers.aliases.clear()
    for (const part of layers.parts.values()) part.forget()
    layers.store()
    connection.status.wentWell(layers.now(), true)
    connection.queueChanged()
  })
}

/** Ends all that is under way, after a `reset` in this tab or another. */
export function abortAll({ sender, receiver }: Connection): void {
  sender.fail(new StoreError('CLEARED', 'flush: reset() has dropped the pending commits.'))
  receiver.abort()
}

/** Forgets all that is known of the server and all that is owed to it, at once here and then in storage. */
export function reset(connection: Connection): Promise<void> {
  const { outbox, layers, parts } = connection
  abortAll(connection)
  layers.notices.reset(parts)
  empty(connection)
  if (outbox.storageError) return Promise.reject(outbox.storageError)
  return outbox.storage?.flush() ?? Promise.resolve()
}
