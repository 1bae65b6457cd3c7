// A bundler keeps each name that is imported from an external React, even if nothing uses it.
import * as React from 'react'
import type { ReactElement, ReactNode } from 'react'

/** A way to hand a store down a component tree. */
export interface StoreContext<S> {
  readonly Provider: (props: { store: S; children?: ReactNode }) => ReactElement
  readonly useStore: () => S
}

/**
 * Makes a context for a store that is not a module's own: one per server request, or per test.
 *
 * @example const { Provider, useStore } = createStoreContext<AppStore>() // <Provider store={store}>
 */
export function createStoreContext<S>(): StoreContext<S> {
  const Context = React.createContext<S | undefined>(undefined)
  return {
    Provider: ({ store, children }) =>
      React.createElement(Context.Provider, { value: store }, children),
    useStore() {
      const store = React.useContext(Context)
      if (store) return store
      throw new Error(
        'useStore: there is no store here. Render this inside <Provider store={store}>.',
      )
    },
  }
}
