export { Refusal, rest, sync, temporaryKey } from '@segstore/sync'
export type { Remote, RestRequest, SaveContext, SaveEach, Screen, SyncStatus } from '@segstore/sync'
