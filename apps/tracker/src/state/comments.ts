// Loads the comments of the open issue, and keeps those of the last few for reading offline.
import { QueryObserver } from '@tanstack/query-core'
import type { Comment } from '../model'
import { get } from './network'
import { queries, remote } from './remote'
import { store } from './store'
import { commentsOf, selected } from './views'

const KEPT_ISSUES = 10

/** A new issue has a negative, temporary key, and so nothing to load. */
const openId = selected.first().select((issue) => (issue && issue.id > 0 ? issue.id : null))

const queryOf = (id: number) =>
  new QueryObserver(queries, {
    queryKey: ['comments', id],
    queryFn: ({ signal }) => get<Comment[]>(`/api/issues/${id}/comments`, signal),
  })

export function followComments(): void {
  let thread: { close(): void } | undefined
  openId.subscribe((id) => {
    thread?.close()
    if (id === null) return
    thread = remote.open(commentsOf, id, queryOf(id))
    store.recentIds.update((ids) => [...new Set([id, ...ids])].slice(0, KEPT_ISSUES))
  })

  // A screen without a query loads nothing, and only keeps its rows.
  let kept: { close(): void }[] = []
  store.recentIds.subscribe((ids) => {
    for (const screen of kept) screen.close()
    kept = ids.map((id) => remote.open(commentsOf, id))
  })
}
