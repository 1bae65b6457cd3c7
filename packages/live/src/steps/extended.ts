import { checkFunction } from '@segstore/iterable'
import { Extended } from '../relations/extended'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /**
     * Each row with more fields. Those that are live are replaced by their values, and followed. `fields`
     * runs once for each version of a row that is read.
     *
     * @example issues.extended((issue) => ({ team: teams.byKey(issue.teamId) }))
     */
    extended<R extends object, F extends object>(
      this: LiveView<R>,
      fields: (row: R) => F,
    ): LiveView<WithFields<R, F>>
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Interfaces merge only if their parameters match.
  interface LiveTwins<T, Row> {
    /** The writable `extended`. Drafts and recipes get the collection's own row, without the new fields. */
    extendedMut<R extends object, F extends object>(
      this: LiveView<R>,
      fields: (row: R) => F,
    ): LiveViewMut<T, WithFields<R, F>>
  }
}

export const step: Step<'extended'> = {
  twin: true,
  stage: ({ name, input }, fields) => new Extended(name, input, checkFunction(name, fields)),
}
