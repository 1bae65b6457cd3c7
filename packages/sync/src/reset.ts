import { batch, StoreError } from '@segstore/live'
import type { Connection } from './connection'
import { OPERATION } from './layer/working-list'
import { now } from './server/clock'

/**
 * Aborts the loads, waiting pushes and `flush` calls, after a `reset` in this tab or another. No screen counts as
 * loaded afterwards.
 */
export function abortAll({ sender, receiver, screens }: Connection): void {
  sender.fail(new StoreError('CLEARED', 'flush: reset() has dropped the pending commits.'))
  receiver.abort()
  screens.unload()
}

/**
 * Drops all that is pending and all that is known of the server, as the parts are about to be emptied or to start
 * over. Call it inside `batch`.
 */
export function forgetAll(connection: Connection): void {
  const { queue, aliases, server, status } = connection
  const left = [...queue.list]
  abortAll(connection)
  queue.remove(left)
  aliases.clear()
  server.forget()
  connection.event = 'own'
  status.reportSuccess(now(), true)
  connection.release(left)
}

/** Empties the synced parts and their history, and drops the pending commits: at once here, and then in storage. */
export function reset(connection: Connection): Promise<void> {
  const { outbox, layer, notices, history, parts } = connection
  notices.reset(parts)
  batch(() => {
    forgetAll(connection)
    connection.server.noteReset()
    connection.commit('own', () => {
      history.correct({ forgotten: parts })
      for (const rows of parts) {
        layer.beforeUse(rows)
        rows.clear(OPERATION)
      }
    })
  })
  if (outbox.storageError) return Promise.reject(outbox.storageError)
  return (outbox.storage?.flush() ?? Promise.resolve()).catch((error: StoreError) => {
    // Another tab has deleted the stored data meanwhile, which has emptied storage too.
    if (error.code !== 'CLEARED') throw error
  })
}
