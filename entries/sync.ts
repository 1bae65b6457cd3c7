export { Refusal, sync, temporaryKey } from '@segstore/sync'
export type { Remote, SyncStatus } from '@segstore/sync'
