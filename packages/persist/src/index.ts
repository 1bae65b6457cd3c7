export { clearStorage, persist } from './persist'
export type { Persistence, PersistStatus } from './types'
