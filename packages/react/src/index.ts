export { createStoreContext, type StoreContext } from './store-context'
export { useItem, useLive } from './use-live'
