import type { Flight } from '../workload/flights'
import type { Screen } from '../workload/screen'

/** A store whose rows a server owns. Each call returns once the subscribers have read the new result. */
export interface Client {
  /** Takes in a whole row that the server has pushed. */
  receive(row: Flight): void
  /** Sets a row's delay in a commit of its own, which the server never answers. */
  editPending(id: number, delay: number): void
  countPending(): number
  /** Takes back the oldest pending commit, if there is one. */
  discard(): void
  close(): void | Promise<void>
}

/** Loads the rows, and subscribes to the board. */
export type Connect = (rows: Flight[], screen: Screen) => Client
