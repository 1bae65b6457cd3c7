export { createStoreContext, useItem, useLive } from '@segstore/react'
export type { StoreContext } from '@segstore/react'
