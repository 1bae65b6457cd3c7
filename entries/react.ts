export { createStoreContext, useItem, useLive, useVirtualList } from '@segstore/react'
export type { StoreContext, VirtualList, VirtualRow } from '@segstore/react'
