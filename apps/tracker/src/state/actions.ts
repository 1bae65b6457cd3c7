// What the user can do. These are plain writes: `sync` saves each commit, and history can undo it.
import type { Immutable } from 'segstore'
import { temporaryKey } from 'segstore/sync'
import type { Issue, Status } from '../model'
import { NONE_TICKED, store } from './store'
import { childrenOf, columns } from './views'

const { issues, comments, teams, search, ticked, selectedId, drafts } = store

export const NEW_TITLE = 'New issue'

/** Adds an issue at the top, and selects it. */
export function addIssue(parent?: Immutable<Issue>): void {
  const id = temporaryKey()
  store.update(() => {
    issues.insertAt(0, {
      id,
      version: 0,
      title: NEW_TITLE,
      status: 'todo',
      teamId: parent?.teamId ?? ticked.get().team[0] ?? teams.first().get()?.id,
      parentId: parent?.id ?? null,
      labelIds: [],
      commentCount: 0,
    })
    selectedId.set(id)
  })
}

export function editIssue(id: number, fields: Partial<Issue>): void {
  issues.updateByKey(id, (issue) => void Object.assign(issue, fields))
}

export function setLabel(id: number, labelId: string, isOn: boolean): void {
  issues.updateByKey(id, (issue) => void (issue.labelIds = toggled(issue.labelIds, labelId, isOn)))
}

/** Removes an issue. Its sub-issues move up a level, and the server hides its comments. */
export function removeIssue(id: number): void {
  const parentId = issues.byKey(id).get()?.parentId ?? null
  store.update(() => {
    childrenOf.equal(id).updateEach((child) => void (child.parentId = parentId))
    issues.removeByKey(id)
    selectedId.set(null)
  })
}

/** Puts a card at an index of a column, or at its end if the index is past that. */
export function moveCard(id: number, status: Status, index: number): void {
  store.update(() => {
    editIssue(id, { status })
    const column = columns[status]
    const from = column.indexOfKey(id)
    // The filter may hide the card in its new column.
    if (from >= 0) column.move(from, Math.min(index, column.count().get() - 1))
  })
}

export function addComment(issueId: number, text: string): void {
  const writtenAt = new Date().toISOString()
  store.update(() => {
    comments.push({ id: temporaryKey(), version: 0, issueId, text, writtenAt })
    // The server ignores this count, and answers with its own.
    issues.updateByKey(issueId, (issue) => void issue.commentCount++)
    setDraft(issueId, '')
  })
}

export function setDraft(issueId: number, text: string): void {
  drafts.update((texts) => void (text ? (texts[issueId] = text) : delete texts[issueId]))
}

export function clearFilter(): void {
  store.update(() => {
    search.set('')
    ticked.set(NONE_TICKED)
  })
}

export const toggled = (ids: readonly string[], id: string, isOn: boolean): string[] =>
  isOn ? [...new Set([...ids, id])] : ids.filter((other) => other !== id)
