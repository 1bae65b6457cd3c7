import {
  BasicIndex,
  BTreeIndex,
  coalesce,
  count,
  createCollection,
  createLiveQueryCollection,
  eq,
  materialize,
  Query,
  type SyncConfig,
} from '@tanstack/db'
import type { Issue } from '../workload/issues'
import { TOP } from '../workload/screen'
import type { Load, Read, Row, Seen } from './tracker'

/** Writes take the sync path, which skips the optimistic layer and its transactions. */
function table<T extends { id: number }>(items: T[]) {
  let sync!: Parameters<SyncConfig<T, number>['sync']>[0]
  const rows = createCollection<T, number>({
    getKey: (row) => row.id,
    startSync: true,
    defaultIndexType: BasicIndex,
    sync: { rowUpdateMode: 'partial', sync: (params) => void (sync = params) },
  })
  function write(type: 'insert' | 'update' | 'delete', values: T[]): void {
    sync.begin()
    for (const value of values) sync.write({ type, value })
    void sync.commit()
  }
  write('insert', items)
  sync.markReady()
  /** The sync path merges an update's fields into the row, though its type asks for all. */
  const update = (fields: Pick<T, 'id'> & Partial<T>) => write('update', [fields as T])
  return { rows, write, update }
}

/** A join needs an equality, so it cannot follow an array of ids. */
function linksOf(issues: Issue[]) {
  let id = 0
  return issues.flatMap((i) => i.labelIds.map((labelId) => ({ id: ++id, issueId: i.id, labelId })))
}

interface Result {
  readonly toArray: readonly Row[]
  subscribeChanges(
    listener: (changes: { type: string; value: Row }[]) => void,
    options: { includeInitialState: boolean },
  ): unknown
  cleanup(): Promise<void>
}

export const load: Load = (tables) => {
  const teams = table(tables.teams)
  const labels = table(tables.labels)
  const issues = table(tables.issues)
  const comments = table(tables.comments)
  const links = table(linksOf(tables.issues))
  const results: Result[] = []

  /**
   * A left join loads only the counts that it needs, which suits a window. But it lists all their
   * keys again at each edit of an issue. A full join does not, and gives the same rows, as every
   * comment has its issue. So both are typed as left joins, where no issue is missing.
   */
  function withRelated(join: 'left' | 'full') {
    teams.rows.createIndex((t) => t.id)
    labels.rows.createIndex((l) => l.id)
    comments.rows.createIndex((c) => c.issueId)
    links.rows.createIndex((link) => link.issueId)
    const counts = new Query()
      .from({ c: comments.rows })
      .groupBy(({ c }) => c.issueId)
      .select(({ c }) => ({ issueId: c.issueId, replies: count(c.id) }))
    return new Query()
      .from({ i: issues.rows })
      .leftJoin({ t: teams.rows }, ({ i, t }) => eq(i.teamId, t.id))
      .join({ n: counts }, ({ i, n }) => eq(i.id, n.issueId), join as 'left')
      .select(({ i, t, n }) => ({
        ...i,
        replies: coalesce(n.replies, 0),
        team: t,
        labels: materialize(
          new Query()
            .from({ link: links.rows })
            .innerJoin({ l: labels.rows }, ({ link, l }) => eq(link.labelId, l.id))
            .where(({ link }) => eq(link.issueId, i.id))
            .orderBy(({ link }) => link.id)
            .select(({ l }) => ({ id: l.id, name: l.name, color: l.color })),
        ),
      }))
  }

  function watch(result: Result, seen: Seen): Read {
    results.push(result)
    result.subscribeChanges(
      (changes) => {
        for (const { type, value } of changes) if (type !== 'delete') seen.set(value.id, value)
      },
      { includeInitialState: true },
    )
    return () => result.toArray
  }

  return {
    watchWindow(seen) {
      // With this index the query loads only the window's issues, and then only their related rows.
      issues.rows.createIndex((i) => i.id, { indexType: BTreeIndex })
      const query = withRelated('left')
        .orderBy(({ i }) => i.id)
        .limit(TOP)
      return watch(createLiveQueryCollection({ query }), seen)
    },
    watchSorted(seen) {
      const query = withRelated('full')
        .orderBy(({ $selected }) => $selected.replies, 'desc')
        .orderBy(({ i }) => i.id)
      return watch(createLiveQueryCollection({ query }), seen)
    },
    addComment: (comment) => comments.write('insert', [comment]),
    removeComment: (comment) => comments.write('delete', [comment]),
    retitleIssue: (id, title) => issues.update({ id, title }),
    renameLabel: (id, name) => labels.update({ id, name }),
    async close() {
      for (const result of results) await result.cleanup()
      for (const { rows } of [teams, labels, issues, comments, links]) await rows.cleanup()
    },
  }
}
