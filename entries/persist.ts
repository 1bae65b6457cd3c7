export { clearStorage, persist } from '@segstore/persist'
export type { Persistence, PersistStatus } from '@segstore/persist'
