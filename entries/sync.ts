export { Refusal, rest, sync, temporaryKey } from '@segstore/sync'
export type { Remote, RestRequest, SaveContext, SaveEach, SyncStatus } from '@segstore/sync'
