import type { Immutable } from 'segstore'
import type { Context } from '../measurement'
import type { Ticket } from '../workload/tickets'

export type Row = Immutable<Ticket>

/** Tickets, reached through one interface. Each contestant checks every row that it is given against the schema. */
export interface Inbox {
  /** Does `rescore`, and returns or resolves once the interface has done its part. */
  edit: (id: string, score: number) => unknown
  /** What the interface has delivered: the rows of its view, or else all rows. */
  read: () => Iterable<Row> | Promise<Iterable<Row>>
}

/** Prepares off the clock, and gives the function whose time is the load. */
export type Way = (
  tickets: Ticket[],
  context: Context,
) => Promise<() => Inbox | Promise<Inbox>> | (() => Inbox | Promise<Inbox>)
