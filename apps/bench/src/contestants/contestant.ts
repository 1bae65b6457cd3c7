import type { Flight } from '../workload/flights'
import type { Scenario, Screen } from '../workload/screen'

export interface Session {
  /** Sets a row's delay by key, and returns once the subscribers have read the new result. */
  edit(id: number, delay: number): void
  /** For a library that would otherwise keep the store alive. */
  close?(): void | Promise<void>
}

/** Loads the rows, subscribes to the scenarios' views, and puts their first results on screen. */
export type Open = (rows: Flight[], scenarios: readonly Scenario[], screen: Screen) => Session
