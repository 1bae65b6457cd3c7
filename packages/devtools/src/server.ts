import { replicasOf, type Core, type Replica } from '@segstore/store'

/** The replica that `sync` has opened, if any. It is found by its role, so that devtools do not load sync. */
export const serverOf = (core: Core): Replica | undefined =>
  replicasOf(core).find(({ role }) => role === 'server')
