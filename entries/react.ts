export { createStoreContext, useItem, useLive, useVirtualList } from '@segstore/react'
export type { StoreContext, VirtualList, VirtualListOptions, VirtualRow } from '@segstore/react'
