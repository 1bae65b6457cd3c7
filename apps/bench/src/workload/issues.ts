import { seededRandom } from './random'

export type Team = { id: number; name: string }
export type Label = { id: number; name: string; color: string }
export type Comment = { id: number; issueId: number; authorId: number; at: number; body: string }
export type Issue = {
  id: number
  title: string
  status: string
  priority: number
  createdAt: number
  teamId: number
  labelIds: number[]
}

/** An issue tracker's rows. Each table's ids count from 1. */
export interface Tables {
  teams: Team[]
  labels: Label[]
  issues: Issue[]
  comments: Comment[]
}

type Random = ReturnType<typeof seededRandom>

const TEAMS = ['Web', 'Mobile', 'Server', 'Data', 'Design', 'Billing', 'Support', 'Security']
const LABELS = 50
const AUTHORS = 200
const STATUSES = ['backlog', 'todo', 'started', 'done']
const WORDS = `the a in on after when fails hangs shows loses search export login page list filter
  draft upload invoice empty slow wrong twice again`.split(/\s+/)
const START = Date.UTC(2024, 0)
const MINUTE = 60_000

export const sentence = (random: Random, words: number): string =>
  Array.from({ length: words }, () => WORDS[random(WORDS.length)]).join(' ')

/** Newer issues get more of the comments: many have none, and a few have dozens. */
export function comment(random: Random, id: number, issues: number): Comment {
  return {
    id,
    issueId: issues - random(1 + random(issues)),
    authorId: 1 + random(AUTHORS),
    at: START + id * MINUTE,
    body: sentence(random, 3 + random(10)),
  }
}

function issue(random: Random, id: number): Issue {
  const labelIds = new Set(Array.from({ length: random(4) }, () => 1 + random(LABELS)))
  return {
    id,
    title: sentence(random, 3 + random(6)),
    status: STATUSES[random(STATUSES.length)],
    priority: random(5),
    createdAt: START + id * MINUTE,
    teamId: 1 + random(TEAMS.length),
    labelIds: [...labelIds].sort((a, b) => a - b),
  }
}

/** The same `size` issues and twice as many comments at each call, as new objects. */
export function tables(size: number): Tables {
  const random = seededRandom()
  const rows = <T>(length: number, make: (id: number) => T) =>
    Array.from({ length }, (_, i) => make(i + 1))
  const made: Tables = {
    teams: rows(TEAMS.length, (id) => ({ id, name: TEAMS[id - 1] })),
    labels: rows(LABELS, (id) => ({ id, name: `area-${id}`, color: `hsl(${id * 7} 60% 50%)` })),
    issues: rows(size, (id) => issue(random, id)),
    comments: rows(2 * size, (id) => comment(random, id, size)),
  }
  // Parsed, the rows are laid out in memory as a server's answer would be.
  return JSON.parse(JSON.stringify(made)) as Tables
}
