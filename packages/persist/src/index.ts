export { clearStorage, persist } from './persist'
export type { Persistence, PersistOptions, PersistStatus } from './types'
