import { collection, createHistory, createStore, value } from 'segstore'
import { Comment, Issue, Label, Team, type Status } from '../model'

export type Facet = 'status' | 'team' | 'label'
export type Network = 'online' | 'slow' | 'offline'
/** `text` is what the user wrote and the server did not take. */
export type Notice = { message: string; text?: string }

export const NONE_TICKED: Record<Facet, string[]> = { status: [], team: [], label: [] }

export const STATUSES: { id: Status; name: string }[] = [
  { id: 'backlog', name: 'Backlog' },
  { id: 'todo', name: 'To do' },
  { id: 'doing', name: 'In progress' },
  { id: 'done', name: 'Done' },
]

export const store = createStore({
  // The server's. See remote.ts.
  teams: collection({ schema: Team }).keyedBy((team) => team.id),
  labels: collection({ schema: Label }).keyedBy((label) => label.id),
  issues: collection({ schema: Issue }).keyedBy((issue) => issue.id),
  comments: collection({ schema: Comment }).keyedBy((comment) => comment.id),

  // This browser's. They are stored, so its windows share them, and a reload stays offline.
  network: value<Network>('online'),
  /** The issues whose comments are kept, with the last opened first. See comments.ts. */
  recentIds: value<number[]>([]),
  /** Comments that are being typed, by the id of their issue. */
  drafts: value<Record<number, string>>({}),
  /** What went wrong, until the user dismisses it. Two tabs may hear of one refusal, hence the key. */
  notices: collection<Notice>().keyedBy(({ message, text = '' }) => message + text),

  // This window's.
  statuses: collection({ items: STATUSES }).keyedBy((status) => status.id),
  layout: value<'table' | 'board'>('table'),
  search: value(''),
  ticked: value(NONE_TICKED),
  /** It follows a new issue from its temporary key to the server's id. */
  selectedId: value<number | null>(null),
  /** True from when the event stream breaks until it opens again. */
  isCutOff: value(false),
})

export const history = createHistory(store, { parts: ['issues', 'comments'] })
