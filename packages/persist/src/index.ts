export { clearStorage, persist } from './persist'
export type { Persistence, PersistStatus } from './types'

// For the layer above, which may import only these types: an app that shares need not store.
export type { DocumentStorage } from './document/storage'
export type { LateOp, LogEntry, SharedDocument } from './document/types'
