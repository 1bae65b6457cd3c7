import assert from 'node:assert/strict'
import { comment, sentence, tables, type Comment, type Tables } from '../workload/issues'
import { seededRandom } from '../workload/random'
import { TOP } from '../workload/screen'
import type { Read, Row, Seen, Tracker } from './tracker'

export const WRITES = ['comment', 'issue', 'label'] as const
export type Write = (typeof WRITES)[number]

/** Every field of a row and of its related rows, without those that a library adds. */
function describe(row: Row): string {
  const { id, title, status, priority, createdAt, teamId, labelIds, team, replies } = row
  const labels = row.labels.map((label) => [label?.id, label?.name, label?.color])
  const own = [id, title, status, priority, createdAt, teamId, labelIds]
  return JSON.stringify([...own, team?.id, team?.name, labels, replies])
}

function check(expected: Row[], read: Read, seen: Seen): void {
  const rows = read()
  assert.equal(rows.length, expected.length)
  assert.equal(seen.size, expected.length)
  expected.forEach((row, index) => {
    const text = describe(row)
    assert.equal(describe(rows[index]), text)
    assert.equal(describe(seen.get(row.id)!), text)
  })
}

/** Plain arrays that make up the seeded writes, and know the rows that they must give. */
export class TrackerModel {
  private readonly tables: Tables
  private readonly random = seededRandom()
  private added: Comment[] = []
  private serial: number

  constructor(size: number) {
    this.tables = tables(size)
    this.serial = this.tables.comments.length
  }

  /**
   * Makes `count` writes here, and gives a function that makes them in the tracker. The comments
   * of the batch before are removed first, so that a fast contestant's list does not grow.
   */
  writes(tracker: Tracker, write: Write, count: number): () => void {
    for (const old of this.added.splice(0)) tracker.removeComment(old)
    const writes = Array.from({ length: count }, () => this.next(tracker, write))
    return () => {
      for (const make of writes) make()
    }
  }

  checkWindow(read: Read, seen: Seen): void {
    check(this.rows().slice(0, TOP), read, seen)
  }

  checkSorted(read: Read, seen: Seen): void {
    check(
      this.rows().sort((a, b) => b.replies - a.replies),
      read,
      seen,
    )
  }

  private next(tracker: Tracker, write: Write): () => void {
    const { random, tables } = this
    const serial = ++this.serial
    if (write === 'comment') {
      const added = comment(random, serial, tables.issues.length)
      this.added.push({ ...added })
      return () => tracker.addComment(added)
    }
    // The serial number makes each text differ from the one that it replaces.
    if (write === 'issue') {
      const issue = tables.issues[random(tables.issues.length)]
      const title = (issue.title = `${sentence(random, 4)} ${serial}`)
      return () => tracker.retitleIssue(issue.id, title)
    }
    const label = tables.labels[random(tables.labels.length)]
    const name = (label.name = `area-${serial}`)
    return () => tracker.renameLabel(label.id, name)
  }

  private rows(): Row[] {
    const { teams, labels, issues, comments } = this.tables
    const replies = issues.map(() => 0)
    for (const { issueId } of [...comments, ...this.added]) replies[issueId - 1]++
    return issues.map((issue, index) => ({
      ...issue,
      team: teams[issue.teamId - 1],
      labels: issue.labelIds.map((id) => labels[id - 1]),
      replies: replies[index],
    }))
  }
}
