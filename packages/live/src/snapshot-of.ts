import { Snapshot, type Version } from '@segstore/seglist'

declare const process: { env: { NODE_ENV?: string } }

/** A snapshot for users. A browser's console shows only an object's own fields, so in development it gets two. */
export function snapshotOf(version: Version<unknown>): Snapshot<unknown> {
  const snapshot = new Snapshot(version)
  // In Node, each read of `process.env` is a slow call, so that test comes second.
  if (typeof document !== 'undefined' && process.env.NODE_ENV !== 'production') {
    Object.defineProperty(snapshot, 'size', { value: version.size })
    Object.defineProperty(snapshot, 'firstRows', { value: snapshot.slice(0, 10) })
  }
  return snapshot
}
