import type { Route } from './editor'
import type { Signal } from './graph/signal'
import type { Stage } from './stages/stage'

/** The inner side of a live value. Only a view has `stage`, `writable` and `route`. */
export interface Handle {
  readonly signal: Signal<unknown>
  readonly stage?: Stage<unknown>
  readonly writable?: boolean
  route?(operation: string): Route
}
