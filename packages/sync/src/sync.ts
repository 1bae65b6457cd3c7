import { checkFunction, checkOptions, describe, refuse } from '@segstore/iterable'
import { handleOf, StoreError } from '@segstore/live'
import { linkTo, refuseInTransaction } from '@segstore/store'
import type { StoreLink, Part, Shape, Store } from '@segstore/store'
import { refuseConflict } from './conflicts'
import { Connection } from './connection'
import { checkReferences } from './keys/references'
import { reset } from './reset'
import { OpenScreen } from './screens/screen'
import type { QueryResult, QuerySource, Remote, SyncOptions } from './types'

function checkStore(link: StoreLink, parts: readonly Part[]): void {
  refuseInTransaction('sync')
  for (const { name, single, keys } of parts) {
    if (single || keys) continue
    throw new StoreError(
      'NO_KEY',
      `sync: ${name} has no key, and a server tells rows apart by key. Declare it with collection().keyedBy((item) => item.id), or leave it out of \`parts\`.`,
    )
  }
  const busy = parts.find((rows) => link.history(parts).hasOptimisticWrite(rows))
  if (busy) {
    throw new StoreError(
      'ALREADY_SYNCED',
      `sync: ${busy.name} has an optimistic write that is being saved, and its failure would be sent as a change. Await it first.`,
    )
  }
  const names = new Set(parts.map(({ name }) => name))
  for (const other of link.addons) refuseConflict('sync', names, other)
}

function checkObserver(operation: string, observer: QuerySource<unknown>): void {
  if (typeof observer?.subscribe === 'function' && typeof observer.getCurrentResult === 'function')
    return
  throw new TypeError(
    `${operation}: ${describe(observer)} is not a query observer. Pass new QueryObserver(client, options).`,
  )
}

function checkIndexAndKey(operation: string, index: { equal?: unknown }, key: unknown): void {
  if (typeof index?.equal !== 'function')
    refuse(
      TypeError,
      operation,
      index,
      'an index. Pass one, as in comments.indexedByMut((it) => it.issueId)',
    )
  if (handleOf(operation, key))
    refuse(
      TypeError,
      operation,
      key,
      `a key. Pass its value, and call ${operation}() again when that changes`,
    )
}

function remoteOf(store: Store, connection: Connection): Remote {
  const { queue, receiver, sender } = connection
  const refuseClosed = (operation: string): void => {
    if (connection.disposed)
      throw new StoreError('DISPOSED', `${operation}: sync is closed. Call sync() again.`)
  }
  return {
    status: connection.status.live,
    receive(recipe, options) {
      checkFunction('receive', recipe)
      refuseInTransaction('receive')
      const { answers } = checkOptions('receive', options)
      if (typeof (answers ?? '') !== 'string') {
        throw new TypeError(
          `receive: ${describe(answers)} is not the id of a commit. Give \`answers\` the string that save() got as \`id\`, or nothing.`,
        )
      }
      // A socket may outlive the handle by a message or two.
      if (!connection.disposed) receiver.pushes.receive(recipe, answers ?? undefined)
    },
    async load(fetch, apply) {
      checkFunction('load', fetch)
      checkFunction('load', apply)
      refuseClosed('load')
      return receiver.load(fetch, apply)
    },
    followQuery(observer: QuerySource<QueryResult<unknown>>, apply) {
      checkObserver('followQuery', observer)
      checkFunction('followQuery', apply)
      refuseClosed('followQuery')
      refuseInTransaction('followQuery')
      return { close: receiver.follow(observer, apply as (data: unknown) => unknown) }
    },
    open(index, key, source) {
      checkIndexAndKey('open', index, key)
      if (source !== undefined && typeof source !== 'function') checkObserver('open', source)
      refuseClosed('open')
      refuseInTransaction('open')
      const { rows, loaded, close } = new OpenScreen(
        connection,
        index as never,
        key,
        source as never,
      )
      return { rows: rows as never, loaded, close }
    },
    isLoaded(index, key) {
      checkIndexAndKey('isLoaded', index, key)
      return connection.screens.isLoaded(index, key)
    },
    isPending(part: unknown, key?: unknown) {
      for (const rows of connection.parts)
        if (Reflect.get(store, rows.name) === part)
          return connection.pendingFlags
            .get(rows.name)!
            .live(rows.single ? undefined : key, connection)
      throw new TypeError(
        'isPending: that is not a synced part of this store. Pass the collection itself, as in isPending(store.issues, key).',
      )
    },
    async flush() {
      const stored = receiver.storedState()
      if (stored) await stored
      if (queue.list.length) refuseClosed('flush')
      return sender.flush()
    },
    discard() {
      refuseInTransaction('discard')
      return !connection.disposed && connection.dispatcher.discard()
    },
    reset() {
      refuseInTransaction('reset')
      // A sign-out may run twice, so `reset` works after `close`, unless a later `sync` now owns the store's rows.
      if (connection.link.addons.some(({ role }) => role === 'server')) refuseClosed('reset')
      return reset(connection)
    },
    close() {
      refuseInTransaction('close')
      connection.close()
    },
  }
}

/**
 * Makes a store show a server's state with the pending changes on top. Every local commit to its `parts`
 * (all unless given) goes to `save` or `saveEach`, and is pending until that has answered.
 *
 * @example const remote = sync(store, { save: (changes, { id, signal }) => api.post({ id, changes }, signal) })
 */
export function sync<S extends Shape, Name extends keyof S & string = keyof S & string>(
  store: Store<S>,
  options: { parts?: readonly Name[] } & NoInfer<SyncOptions<Pick<S, Name>>>,
): Remote {
  const link = linkTo('sync', store)
  const { parts: names, ...callbacks } = checkOptions<Record<string, unknown>>(
    'sync',
    options as never,
  )
  if (callbacks.saveEach === undefined) checkFunction('sync: save', callbacks.save)
  else if (callbacks.save !== undefined)
    throw new TypeError(
      'sync: it has both `save` and `saveEach`. Give `saveEach` if the server takes one row at a time, and else `save`.',
    )
  const { timeout = 1 } = callbacks
  if (typeof timeout !== 'number' || !(timeout > 0))
    refuse(RangeError, 'sync', timeout, 'a timeout. Pass a number of milliseconds above 0')
  for (const name of ['saveEach', 'delay', 'onRefused', 'version', 'migrateChange'])
    if (callbacks[name] !== undefined) checkFunction(`sync: ${name}`, callbacks[name])
  const parts = link.partsNamed('sync', names)
  checkReferences(callbacks.references, parts)
  checkStore(link, parts)
  return remoteOf(store, new Connection(store, link, parts, options as SyncOptions))
}
