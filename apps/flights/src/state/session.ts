import { collection, combine, createStore, value } from 'segstore'
import type { PersistStatus } from 'segstore/persist'
import type { Airport } from '../data/airports'
import type { Brushes } from '../data/dimensions'
import { IS_SHARED, MAX_FLIGHTS } from '../mode'
import type { Sort } from './sorting'

export interface Failure {
  message: string
  hint?: string
  retry: () => void
}

/** The choices of how late is late. */
export const MIN_DELAYS = [0, 15, 30, 60, 120, 240, 480]

/** What belongs to one window. It is a store of its own, to stay out of storage, history and the log. */
export const session = createStore({
  airports: collection<Airport>().keyedBy((airport) => airport.code),
  search: value(''),
  /** An airport's code, or '' for every airport. */
  origin: value(''),
  brushes: value<Brushes>({ delay: null, distance: null, hour: null }),
  minDelay: value(15),
  limit: value(50),
  lateSort: value<Sort | null>(null),
  newestSort: value<Sort | null>(null),
  boardSort: value<Sort | null>(null),
  storage: value<PersistStatus>({ state: 'loading', error: undefined }),
  connection: value<'connecting' | 'online' | 'offline' | 'refused'>('connecting'),
  sharingError: value<string | null>(null),
  /** Names what the page waits for before it knows which flights it has. */
  opening: value<string | null>('Opening saved flights…'),
  loading: value<{ done: number; total: number } | null>(null),
  /** Names the slow work that the page is about to do. */
  busy: value<string | null>(null),
  failure: value<Failure | null>(null),
  /** Says why something that the user did had no effect, or what it cost. */
  notice: value<string | null>(null),
  feed: value({ playing: false, perSecond: 10 }),
  /** The flight at which the feed ends. Where the file ends is known only on getting there. */
  finalId: value(MAX_FLIGHTS),
})

export const isLoading = combine(
  [session.opening, session.loading],
  (opening, loading) => opening !== null || loading !== null,
)

/** Whether the board is shared, but cannot tell which flights the others have added. */
export const isCutOff = session.connection.select((state) => IS_SHARED && state !== 'online')
