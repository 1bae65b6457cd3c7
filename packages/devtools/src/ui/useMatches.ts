import type { Version } from '@segstore/seglist'
import { useEffect, useMemo, useState } from 'react'
import { Search } from '../inspector/search'
import { REFRESH_MS } from '../inspector/session'
import { TimeSlicer } from '../time-slicer'

export interface Matches {
  /** The version that was searched, which may be slightly behind the store's. */
  readonly version: Version<unknown>
  readonly count: number
  readonly done: boolean
  readonly indexOf: (match: number) => number
}

/** The rows that match a query, as far as a search in slices has got. An empty query matches all. */
export function useMatches(version: Version<unknown>, query: string): Matches {
  const search = useMemo(() => (query.trim() ? new Search(query) : undefined), [query])
  const [found, setFound] = useState<Matches & { search: Search }>()

  useEffect(() => {
    if (!search) return
    const { root } = version
    const job = new AbortController()
    const run = async (): Promise<void> => {
      const slicer = new TimeSlicer(job.signal)
      const indexOf = (match: number): number => search.indexOf(root, match)
      for (let done = false, reportedAt = -Infinity; !done; await slicer.yieldIfUsedUp()) {
        done = search.advance(root, slicer.isUsedUp)
        if (!done && performance.now() - reportedAt < REFRESH_MS) continue
        reportedAt = performance.now()
        setFound({ search, version, count: search.count(root), done, indexOf })
      }
    }
    run().catch((error: unknown) => {
      if (job.signal.aborted) return
      // An error that is thrown during a render reaches the panel's error boundary.
      setFound(() => {
        throw error
      })
    })
    return () => job.abort()
  }, [search, version])

  if (search && found?.search === search) return found
  return { version, count: search ? 0 : version.size, done: !search, indexOf: (match) => match }
}
