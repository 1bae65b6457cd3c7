export { clearStorage, persist } from '@segstore/persist'
export type { Persistence, PersistOptions, PersistStatus } from '@segstore/persist'
