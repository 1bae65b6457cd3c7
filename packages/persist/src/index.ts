export { clearStorage, persist } from './persist'
export type { Persistence, PersistStatus } from './types'

// For back ends.
export { PATIENCE_MS } from './backend'
export type { Connection, ConnectionListener, ItemsByPart, StorageBackend } from './backend'
export type { Mode, RecordRange, Series, Transaction } from './backend'
export { BlockedError, cleared, messageOf, newer } from './errors'
export { notStorable, unavailable } from './errors'
export { FORMAT, type Head, type Op } from './format'
export { Queues } from './queues'
export { later, unref } from './timers'

// For `@segstore/yjs`, which may import only these types: an app that shares its store need not load storage.
export type { DocumentStorage } from './document/storage'
export type { LateOp, LogEntry, SharedDocument } from './document/types'
