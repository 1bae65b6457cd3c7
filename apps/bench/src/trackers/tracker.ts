import type { Comment, Issue, Label, Tables, Team } from '../workload/issues'

/** An issue with its related rows. */
export interface Row extends Readonly<Omit<Issue, 'labelIds'>> {
  readonly labelIds: readonly number[]
  readonly team: Readonly<Team> | undefined
  readonly labels: readonly (Readonly<Label> | undefined)[]
  readonly replies: number
}

/** The rows that a subscriber has been given, each as it last was, by id. */
export type Seen = Map<number, Row>

/** Gives a view's rows in order. */
export type Read = () => readonly Row[]

/** Each write returns once the subscriber has been given the rows that it changed. */
export interface Tracker {
  /** Subscribes to the first `TOP` issues. */
  watchWindow(seen: Seen): Read
  /** Subscribes to every issue: those with the most comments first, and then by id. */
  watchSorted(seen: Seen): Read
  addComment(comment: Comment): void
  removeComment(comment: Comment): void
  retitleIssue(id: number, title: string): void
  renameLabel(id: number, name: string): void
  /** For a library that would otherwise keep the rows alive. */
  close?(): Promise<void>
}

/** Takes in the rows, and builds no view and no index but that of each table's keys. */
export type Load = (tables: Tables) => Tracker
