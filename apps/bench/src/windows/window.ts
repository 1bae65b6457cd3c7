import type { Flight } from '../workload/flights'
import type { Comment, Issue, Tables, Team } from '../workload/issues'
import type { Screen } from '../workload/screen'

/** The list of a `Screen` that a window of flights fills. The board comes without its count. */
export type FlightList = 'worst' | 'board'

/** Each write returns once the subscriber has read the window. */
export interface FlightWindow {
  /** Replaces a whole row. */
  upsert: (row: Flight, old: Flight) => void
  /** Sets a row's delay. A contestant that can only replace whole rows has none. */
  updateByKey?: (row: Flight) => void
}

export interface IssueRow extends Readonly<Omit<Issue, 'labelIds'>> {
  readonly labelIds: readonly number[]
  readonly team: Readonly<Team> | undefined
  readonly comments: Iterable<Readonly<Comment>>
}

/** Each write returns once the subscriber has read the window. */
export interface IssueWindow {
  addComment(comment: Comment): void
  removeComment(comment: Comment): void
}

/** A contestant that keeps a window of `TOP` rows. Each function loads the rows, and shows the first result. */
export interface Windows {
  openFlights(rows: Flight[], list: FlightList, screen: Screen): FlightWindow
  /** The first issues, each with its team and its comments. */
  openIssues(tables: Tables, show: (rows: readonly IssueRow[]) => void): IssueWindow
}
