import assert from 'node:assert/strict'
import type { Context } from '../measurement'
import { medianOfRounds, settledHeap, timeBatches } from '../timing'
import { comment, tables, type Comment, type Tables } from '../workload/issues'
import { seededRandom } from '../workload/random'
import { TOP } from '../workload/screen'
import type { IssueRow, Windows } from './window'

/** 20,000 issues, or fewer in a small run. */
const sizeOf = ({ rows }: Context) => rows / 5

/** What the subscriber was last given. Like a memoized component, it reads only the rows that are new objects. */
class IssueList {
  private rows: readonly IssueRow[] = []
  private readonly comments: Readonly<Comment>[][] = []

  readonly show = (rows: readonly IssueRow[]): void => {
    for (let i = 0; i < rows.length; i++) {
      if (rows[i] !== this.rows[i]) this.comments[i] = [...rows[i].comments]
    }
    this.rows = rows
  }

  check({ teams, issues, comments }: Tables, added: Comment[] = []): void {
    const shown = [...comments, ...added].filter((c) => c.issueId <= TOP)
    const expected = issues.slice(0, TOP).map((issue) => ({
      ...issue,
      team: teams[issue.teamId - 1],
      comments: shown.filter((c) => c.issueId === issue.id),
    }))
    const read = this.rows.map((row, i) => ({ ...row, comments: this.comments[i] }))
    // JSON leaves out the symbols that Zero adds to its rows.
    assert.deepEqual(JSON.parse(JSON.stringify(read)), expected)
  }
}

/** The time of one new comment: on one of the window's issues, or on any issue. */
export async function timeComment(
  contestant: Windows,
  on: 'shown' | 'any',
  context: Context,
): Promise<number> {
  const size = sizeOf(context)
  const model = tables(size)
  const list = new IssueList()
  const window = contestant.openIssues(tables(size), list.show)
  const random = seededRandom()
  let lastId = model.comments.length
  let added: Comment[] = []

  function prepare(length: number, issues: number): () => void {
    // The batch before is removed, so that a fast contestant's lists do not grow.
    for (const old of added) window.removeComment(old)
    added = Array.from({ length }, () => comment(random, ++lastId, issues))
    return () => {
      for (const it of added) window.addComment(it)
    }
  }

  const time = await timeBatches(context, (count) => prepare(count, on === 'shown' ? TOP : size))
  list.check(model, added)
  // Nothing is awaited, so a subscriber that is told late fails.
  prepare(1, TOP)()
  list.check(model, added)
  return time
}

/** The time from arrays of rows until the subscriber has read the window. */
export async function timeLoad(contestant: Windows, context: Context): Promise<number> {
  async function round(size: number): Promise<number> {
    const rows = tables(size)
    const list = new IssueList()
    if (!context.small) await settledHeap()
    const start = performance.now()
    contestant.openIssues(rows, list.show)
    const time = performance.now() - start
    list.check(tables(size))
    return time
  }

  if (!context.small) await round(sizeOf(context) / 10)
  return medianOfRounds(context, () => round(sizeOf(context)))
}
