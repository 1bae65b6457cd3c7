export { createStoreContext, type StoreContext } from './store-context'
export { useItem, useLive } from './use-live'
export { useVirtualList, type VirtualList, type VirtualRow } from './list/use-virtual-list'
