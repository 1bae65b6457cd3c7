export { temporaryKey } from './keys/temporary'
export { Refusal } from './refusal'
export { rest } from './rest/rest'
export type { RestRequest } from './rest/types'
export { sync } from './sync'
export type { Remote, SaveContext, SaveEach, Screen, SyncStatus } from './types'

// For devtools, which may import only types.
export type { ServerAddon, WaitingCommit } from './types'
