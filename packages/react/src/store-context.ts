import { createContext, createElement, useContext, type ReactElement, type ReactNode } from 'react'

/** A way to hand a store down a component tree. */
export interface StoreContext<S> {
  readonly Provider: (props: { store: S; children?: ReactNode }) => ReactElement
  readonly useStore: () => S
}

/**
 * Makes a context for a store that is not global, such as one per server request or per test.
 *
 * @example const { Provider, useStore } = createStoreContext<AppStore>() // <Provider store={store}>
 */
export function createStoreContext<S>(): StoreContext<S> {
  const Context = createContext<S | undefined>(undefined)
  return {
    Provider: ({ store, children }) => createElement(Context.Provider, { value: store }, children),
    useStore() {
      const store = useContext(Context)
      if (store) return store
      throw new Error(
        'useStore: there is no store here. Render this inside <Provider store={store}>.',
      )
    },
  }
}
