import { collection, createStore, value } from 'segstore'
import type { Airport } from '../data/airports'
import type { Sort } from './sorting'

export interface Failure {
  message: string
  retry: () => void
}

/** What this page knows and is doing. It is a store of its own, to stay out of the patch log. */
export const session = createStore({
  airports: collection<Airport>().keyedBy((airport) => airport.code),
  /** The sorted codes of the airports that the loaded flights leave from. */
  origins: value<string[]>([]),
  search: value(''),
  lateSort: value<Sort | null>(null),
  newestSort: value<Sort | null>(null),
  boardSort: value<Sort | null>(null),
  /** How many flights the load in progress will end with. */
  loadingTo: value<number | null>(null),
  failure: value<Failure | null>(null),
  feed: value({ playing: false, perSecond: 10, ended: false }),
})
